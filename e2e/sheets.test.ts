// Generated sheets must give the same computed styles built as unbuilt. For a longer run, or to see one seed's files:
//   SHEETS=5000 SEED=1 npm run jest -- e2e/sheets.test.ts

import * as path from "node:path";
import { build, project } from "@bundler/testing";
import { generateProject, PAGE } from "./fuzz/sheets/project";
import { launchBrowser } from "./harness/browser";

const COUNT = Number(process.env.SHEETS ?? 125);
const FIRST = Number(process.env.SEED ?? 1);
const BATCH = 25;
const SETTINGS = [
  { mode: "production", target: "web" },
  { mode: "production", target: "browserslist:ie 10, safari 8, firefox 40, chrome 30" },
  { mode: "production", target: "browserslist:chrome 130" },
  { mode: "production", target: "browserslist:safari 13, chrome 80, firefox 70", devtool: "source-map" },
  { mode: "development", target: "web" },
];

/** A sheet that needs no server: what it imports is inside it. */
function withDataUrls(files, name) {
  const urlOf = (imported) =>
    `data:text/css;charset=utf-8;base64,${Buffer.from(withDataUrls(files, imported)).toString("base64")}`;
  return files[name]
    .replace(/^\uFEFF/, "")
    .replace(/(?:\.\/)?(\d+(?:\.module)?\.css)/g, (_, imported) => urlOf(imported));
}

/** Runs in the page. Gives the first difference in each pair of lists of sheets, in any property that either sets. */
async function compareStyles({ body, pairs }) {
  const load = (text) =>
    new Promise<HTMLStyleElement>((resolve) => {
      const element = Object.assign(document.createElement("style"), { media: "not all", textContent: text });
      element.onload = element.onerror = () => resolve(element);
      document.head.append(element);
    });
  const propertiesOf = (holder) => [
    ...(holder.style ?? []),
    ...Array.from(holder.styleSheet?.cssRules ?? holder.cssRules ?? []).flatMap(propertiesOf),
  ];
  const read = (sheets, properties) => {
    for (const { sheet } of sheets) sheet.media.mediaText = "";
    document.body.innerHTML = body;
    const styles = [...document.querySelectorAll("html, body *")].flatMap((element, index) =>
      ["", element.localName === "input" ? "::placeholder" : "::before"].map((pseudo) => {
        const style = getComputedStyle(element, pseudo);
        return {
          place: `${element.localName}(${index})${pseudo}`,
          values: properties.map((name) => style.getPropertyValue(name)),
        };
      }),
    );
    document.body.replaceChildren();
    for (const element of sheets) element.remove();
    return styles;
  };
  const loaded = await Promise.all(
    pairs.map((pair) => Promise.all(pair.map((texts) => Promise.all(texts.map(load))))),
  );
  return loaded.map((pair) => {
    const properties = [...new Set(pair.flat().flatMap(({ sheet }) => propertiesOf(sheet)))];
    const [unbuilt, built] = pair.map((sheets) => read(sheets, properties));
    const differences = unbuilt.flatMap(({ place, values }, index) =>
      values.flatMap((value, property) => {
        const found = built[index].values[property];
        return found === value ? [] : `${place} ${properties[property]} is "${found}", not "${value}"`;
      }),
    );
    return differences[0];
  });
}

let browser, page;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  // An animation or a container of the two elements that stay would carry over from one sheet to the next.
  const still = 'style="animation: none !important; transition: none !important; container: none !important"';
  await page.setContent(
    `<!doctype html><html ${still}><head style="display: none !important"></head><body ${still}>`,
  );
}, 60_000);
afterAll(() => browser.close());

const batches = Array.from({ length: Math.ceil(COUNT / BATCH) }, (_, index) => FIRST + index * BATCH);

test.each(batches)(
  "the sheets from seed %i style a page alike, built and unbuilt",
  async (first) => {
    const seeds = Array.from({ length: Math.min(BATCH, FIRST + COUNT - first) }, (_, index) => first + index);
    const projects = new Map(seeds.map((seed) => [seed, generateProject(seed)]));
    const files = {};
    for (const [seed, { roots, files: sources }] of projects) {
      files[`src/${seed}/index.js`] = roots.map((root) => `import "./${root}";`).join("");
      for (const [name, text] of Object.entries(sources)) files[`src/${seed}/${name}`] = text;
    }
    const context = project(files);
    const result = await build(context, {
      ...SETTINGS[Math.floor((first - 1) / BATCH) % SETTINGS.length],
      entry: Object.fromEntries(seeds.map((seed) => [seed, `./src/${seed}/index.js`])),
      output: { path: path.join(context, "dist"), filename: "[name].js" },
      optimization: { minimizeOptions: { javascript: false } },
      module: {
        parser: { "css/auto": { dashedIdents: false, customIdents: false } },
        generator: { "css/auto": { localIdentName: "local-[local]" } },
      },
    });
    expect(result.errors).toEqual([]);
    const { warnings } = result.stats.toJson({ all: false, warnings: true });
    const isFalseAlarm = ({ moduleName }) =>
      !projects.get(Number(/src\/(\d+)/.exec(moduleName)?.[1]))?.hasMistakes;
    const differences = warnings
      .filter(isFalseAlarm)
      .map(({ moduleName, message }) => `${moduleName}: ${message}`);

    const pairs = [...projects].map(([seed, { roots, plain }]) => [
      roots.map((root) => withDataUrls(plain, root)),
      [result.read(`${seed}.css`)],
    ]);
    (await page.evaluate(compareStyles, { body: PAGE, pairs })).forEach((difference, index) => {
      if (!difference) return;
      differences.push(`seed ${seeds[index]}: ${difference}`);
      if (COUNT === 1) differences.push(...Object.entries(projects.get(first).files).flat(), ...pairs[0][1]);
    });
    expect(differences).toEqual([]);
  },
  120_000,
);
