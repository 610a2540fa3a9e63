import * as fs from "node:fs";
import * as path from "node:path";
import { downloadOf, findSubjects, Graph, keepMappings, recordBuild, why } from "@bundler/inspect";
import { build, launchBrowser, project, serve, write } from "@bundler/testing";
import { bundler } from "../packages/cli/test/bundler";

const ROOT = path.join(__dirname, "..");

/** A copy of a project, with a `node_modules` of its own that links to the original's packages. */
function copyOf(name, files = {}) {
  const [from, folder] = [path.join(ROOT, name), project()];
  fs.cpSync(from, folder, {
    recursive: true,
    filter: (file) => !/^(node_modules|dist)$/.test(path.basename(file)),
  });
  const packages = path.join(from, "node_modules");
  if (fs.existsSync(packages)) {
    fs.mkdirSync(path.join(folder, "node_modules"));
    for (const each of fs.readdirSync(packages).filter((entry) => !entry.startsWith(".")))
      fs.symlinkSync(
        fs.realpathSync(path.join(packages, each)),
        path.join(folder, "node_modules", each),
        "junction",
      );
  }
  write(folder, files);
  return folder;
}

/** Analyses a project, builds it, and checks the one against the other. */
async function inspected(folder, ...flags) {
  const [analysis, built] = await Promise.all([
    bundler(folder, "analyze", "--json", ...flags),
    bundler(folder, ...flags),
  ]);
  expect([analysis, built]).toMatchObject([{ code: 0 }, { code: 0 }]);
  const { builds } = JSON.parse(analysis.stdout);
  for (const record of builds) {
    expectOwners(record, path.join(folder, "dist"));
    expectPlaces(record, folder);
  }
  const graph = new Graph(builds[0]);
  return {
    record: builds[0],
    ask: (query) => findSubjects(graph, query).map((subject) => why(graph, subject)),
  };
}

function expectOwners({ files }, output) {
  expect(files.length).toBeGreaterThan(0);
  for (const { name, parts, remainders, ...file } of files) {
    const shares = [...parts, ...remainders];
    const sum = (measure) => shares.reduce((total, share) => total + share[measure], 0);
    const { size } = fs.statSync(path.join(output, name));
    expect([name, sum("output"), sum("gzip")]).toEqual([name, size, file.gzip]);
    expect(shares.filter((share) => !(share.output >= 0 && share.gzip >= 0))).toEqual([]);
    // The runtime is small, so a large remainder is some module's code.
    const isSuspect = (rest) => rest.name === "made by a plugin" || rest.output > 9000;
    expect([name, remainders.filter(isSuspect)]).toEqual([name, []]);
  }
}

function expectPlaces({ modules, chunks }, folder) {
  const linesOf = (name) => {
    const file = path.resolve(folder, name.replace(/\?.*/, ""));
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile()
      ? fs.readFileSync(file, "utf8").split("\n")
      : [];
  };
  for (const { name, imports, decisions } of modules.filter((module) => !module.package)) {
    const lines = linesOf(name);
    if (lines.length === 0) continue;
    for (const { request, line, shortcut } of imports) {
      // A statement may go on for some lines before it names its module.
      const statement = lines
        .slice(line - 1, line + 12)
        .join("\n")
        .split(/;\s*\n/)[0];
      const file = path.basename(request.replace(/\?.*/, ""));
      // A plugin that adds a request places it at the import which caused it.
      const wanted = lines.some((text) => text.includes(file)) ? file : "import ";
      if (line)
        expect([name, lines[line - 1].trim(), statement]).toEqual([
          name,
          expect.stringMatching(/^[^/]/),
          expect.stringContaining(wanted),
        ]);
      else if (!shortcut && !name.includes("?"))
        expect([name, lines.join("\n")]).toEqual([name, expect.not.stringContaining(`"${request}"`)]);
    }
    for (const { text } of decisions) {
      const [, line, start] = /since line (\d+) has a side effect: (\S+?)…?(?: |$)/.exec(text) ?? [];
      if (line) expect(lines[Number(line) - 1]).toContain(start);
    }
  }
  for (const { reason } of chunks)
    for (const [, name, line] of reason.matchAll(/split point at (\S+):(\d+)/g))
      expect(linesOf(name)[line - 1]).toMatch(/import|require|Worker/);
}

/** The scripts and sheets that the browser asks for: as the page opens, and then after a click. */
async function requestsOf(folder, click, arrived) {
  const names: string[] = [];
  const server = await serve(path.join(folder, "dist"), ({ url }) => void names.push(url!.slice(1)));
  const browser = await launchBrowser();
  const take = () =>
    names
      .splice(0)
      .filter((name) => /\.(js|css)$/.test(name))
      .sort();
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    const first = take();
    await page.getByText(click).click();
    await page.getByText(arrived).waitFor();
    return [first, take()];
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

const filesOfRoutes = (record) =>
  record.routes.map((route) =>
    downloadOf(record, route)
      .files.map(({ name }) => name)
      .sort(),
  );

test.each(["basic", "custom-chunks", "library", "plugins", "worker"])(
  "in examples/%s every byte has an owner, and every place is in the source",
  async (name) => {
    const { record } = await inspected(copyOf(`examples/${name}`));
    expect(record.files.some(({ parts }) => parts.length > 0)).toBe(true);
  },
);

test.each(fs.readdirSync(path.join(__dirname, "cases")))("so it is in the cases of %s", async (area) => {
  for (const name of fs.readdirSync(path.join(__dirname, "cases", area))) {
    const folder = path.join(__dirname, "cases", area, name);
    const file = path.join(folder, "bundler.config.js");
    const config = fs.existsSync(file) ? require(file) : {};
    const { compilation, outputPath } = await build(folder, {
      ...config,
      mode: "production",
      output: { ...config.output, path: project() },
      plugins: [...(config.plugins ?? []), keepMappings],
    });
    const record = recordBuild(compilation);
    expectOwners(record, outputPath);
    expectPlaces(record, folder);
  }
});

test("the React example's routes, asset, lines and classes are as a browser and a reader find them", async () => {
  const about = fs.readFileSync(path.join(ROOT, "examples/react/src/About.tsx"), "utf8");
  const folder = copyOf("examples/react", {
    "src/About.tsx": `// A comment.\n\nimport * as server from "react-dom/server";\nconsole.log(server);\n${about}`,
  });
  const { record, ask } = await inspected(folder);
  expect(record.routes.map(({ label }) => label)).toEqual(["main", "./src/About.tsx"]);
  expect(record.chunks[record.routes[1].chunk].label).toBe("./src/About.tsx");
  expect(filesOfRoutes(record)).toEqual(await requestsOf(folder, "About", "This route"));
  expect(downloadOf(record, record.routes[1]).output).toBeGreaterThan(150_000);

  const { size } = fs.statSync(path.join(folder, "src/logo.svg"));
  expect(ask("logo.svg")).toMatchObject([
    {
      sizes: { output: size },
      ownFiles: [{ name: expect.stringMatching(/\.svg$/), size }],
      chunks: [{ files: [] }],
    },
  ]);
  expect(ask("react-dom/server.browser.js")[0].importers).toMatchObject([
    { module: "./src/About.tsx", line: 3 },
  ]);
  expect([...ask("Counter.module.css"), ...ask("card.module.css")]).toMatchObject([
    { usedExports: [{ name: "button", by: ["./src/Counter.tsx"] }], unusedExports: [] },
    { usedExports: [{ name: "card" }], unusedExports: [] },
  ]);
}, 120_000);

test.each([
  [false, []],
  ["source-map", ["terser", "css-minimizer"]],
])(
  "with Babel, Vue, extracted sheets, devtool %s and the minimizers %j, each file's bytes are its own",
  async (devtool, minimizers) => {
    const folder = copyOf("e2e/ecosystem", {
      "bundler.config.js": `module.exports = {
        ...require("./webpack.config.js")("production"),
        devtool: ${JSON.stringify(devtool)},
        optimization: {
          minimizer: [...${JSON.stringify(minimizers)}.map((name) => new (require(name + "-webpack-plugin"))({ parallel: false })), "..."],
        },
      };`,
      "src/note.module.css": `.base { content: "${"x".repeat(2000)}" }\n.note { composes: base; color: red }\n.idle { top: 0 }`,
    });
    const { record, ask } = await inspected(folder);
    expect(filesOfRoutes(record)).toEqual(await requestsOf(folder, "Clicked 0", "once"));
    const [sheet, ...others] = ask("note.module.css");
    expect([sheet.subject, sheet.unusedExports, others]).toEqual(["./src/note.module.css", ["idle"], []]);
    expect(Math.round(sheet.sizes.output / 500)).toBe(4);
    expect(ask("src/index.js")[0].sizes.output).toBeLessThan(300);
    expect(ask("dot.svg")[0]).toMatchObject({
      bundled: 1,
      importers: [{ module: "./src/page.css", line: 3 }],
    });
    expect(record.files.find(({ name }) => name === "index.html").remainders).toMatchObject([
      { name: "made by HtmlWebpackPlugin" },
    ]);
  },
  120_000,
);
