"use strict";

// A workload is a generator of [file, text] pairs. Its index.js exports `answer()`, which every bundle must agree on.

const fs = require("node:fs");
const path = require("node:path");
const { INSTALLED } = require("../peers");
const { typedApp } = require("./typed-app");
const { usualApp } = require("./usual-app");

const WIDGETS_PER_PAGE = 100;
const FORMATTERS = 200;
/** The file that the rebuild scenarios edit, and the text in it that they replace. */
const EDITED = { file: "pages/5/widget50.js", text: "is nested too deeply" };
const EDITED_IN_USUAL = { file: "pages/5/Card50.tsx", text: "card 50" };

const upTo = (count) => [...Array(count).keys()];

function* tiny() {
  yield ["sum.js", "export const sum = (a, b) => a + b;\n"];
  yield ["index.js", 'import { sum } from "./sum.js";\nexport const answer = () => sum(1, 2);\n'];
}

/** Each copy has a line of its own, so that no tool can share their parsing. */
function* three(copies) {
  const folder = path.join(INSTALLED, "three/src");
  const scripts = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".js"));
  for (const name of scripts) {
    const text = fs.readFileSync(path.join(folder, name), "utf8");
    for (const n of upTo(copies)) yield [`three${n}/${name}`, `${text}\n// Copy ${n}\n`];
  }
  const lines = upTo(copies).map((n) => `import * as three${n} from "./three${n}/Three.js";`);
  lines.push(
    `export const libraries = [${upTo(copies).map((n) => `three${n}`)}];`,
    "const probe = (library) => [Object.keys(library).length, new library.Matrix4().makeScale(2, 3, 7).determinant()];",
    "export const answer = () => libraries.map(probe);",
  );
  yield ["index.js", lines.join("\n")];
}

const FORMATS = [
  ["camelCase", "lodash-es", "camelCase(name)"],
  ["uniq", "lodash-es", "uniq(name.split('')).length"],
  ["format", "date-fns", "format(new Date(2001, 1, name.length), 'yyyy MMM d')"],
  ["addWeeks", "date-fns", "addWeeks(new Date(2001, 1, 1), name.length).getMonth()"],
];

function* app(pages) {
  for (const n of upTo(FORMATTERS)) {
    const [imported, from, call] = FORMATS[n % FORMATS.length];
    const definition = `export const format${n} = (name, amount) => [name, ${call}, amount * ${n}].join("/");`;
    yield [`formats/format${n}.js`, `import { ${imported} } from "${from}";\n\n${definition}\n`];
  }
  yield [
    "formats/index.js",
    upTo(FORMATTERS)
      .map((n) => `export * from "./format${n}";`)
      .join("\n"),
  ];
  for (const page of upTo(pages)) {
    for (const n of upTo(WIDGETS_PER_PAGE)) yield [`pages/${page}/widget${n}.js`, widget(page, n)];
  }
  yield [
    "index.js",
    `import * as React from "react";
import { renderToString } from "react-dom/server.browser";
import { format1 } from "./formats";

const PAGES = [${upTo(pages).map((page) => `\n  () => import("./pages/${page}/widget0")`)}
];

export const answer = async () => {
  const loaded = await Promise.all(PAGES.map((open) => open()));
  return [format1("home", 1), ...loaded.map((page) => renderToString(React.createElement(page.default)))];
};
`,
  ];
}

/** A page's widgets form a tree in which each has up to three children. */
function widget(page, n) {
  const children = upTo(3)
    .map((k) => 3 * n + k + 1)
    .filter((child) => child < WIDGETS_PER_PAGE);
  const format = `format${(page * 53 + n * 7) % FORMATTERS}`;
  return `import { createElement as h, useCallback, useState } from "react";
import { ${format} } from "../../formats";
${children.map((child) => `import Widget${child} from "./widget${child}";\n`).join("")}
const NAME = "page ${page} widget ${n}";

export const summarize = (rows) =>
  rows.reduce((text, { key, value = NAME }) => (key ? \`\${text} \${key}=\${value}\` : text), "");

export default function Widget({ level = 1 }) {
  const [amount, setAmount] = useState(${n});
  const increase = useCallback(() => setAmount((old) => old + 1), []);
  if (process.env.NODE_ENV === "development" && level > 99) throw new Error(NAME + " ${EDITED.text}");
  const inner = [${children.map((child) => `h(Widget${child}, { level: level + 1 })`).join(", ")}];
  return h("div", { title: ${format}(NAME, amount), onFocus: increase }, ...inner);
}
`;
}

const WORKLOADS = {
  tiny,
  three10: () => three(10),
  app1k: () => app(10),
  app10k: () => app(100),
  app100k: () => app(1000),
  tsx1k: typedApp,
  usual1k: usualApp,
};

/** Writes a workload into a folder, where it finds the benchmark's packages. */
function writeWorkload(name, folder) {
  for (const [file, text] of WORKLOADS[name]()) {
    const target = path.join(folder, file);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, text);
  }
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  fs.symlinkSync(INSTALLED, path.join(folder, "node_modules"), "junction");
}

module.exports = { EDITED, EDITED_IN_USUAL, WORKLOADS, writeWorkload };
