"use strict";
// Makes from the table what has to exist as files: lib/, the manifest's `exports`, and the type declarations.

const fs = require("node:fs");
const path = require("node:path");
const { allRows, publicRows, typeRows } = require("../dist/table");

const root = path.join(__dirname, "..");

function write(file, text) {
  fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
  fs.writeFileSync(path.join(root, file), text);
}

function writeLibFiles() {
  fs.rmSync(path.join(root, "lib"), { recursive: true, force: true });
  for (const row of allRows()) {
    const dist = `${"../".repeat(row.path.split("/").length)}dist`;
    write(
      `lib/${row.path}.js`,
      `require("${dist}");\nmodule.exports = require("${dist}/table").load(${JSON.stringify(row)});\n`,
    );
  }
  write("lib/index.js", 'module.exports = require("../dist");\n');
}

/** Each path is listed, because only that lets all the others lead to the file that explains their absence. */
function updateManifest() {
  const before = fs.readFileSync(path.join(root, "package.json"), "utf8");
  const manifest = JSON.parse(before);
  const entries = Object.entries(manifest.exports).filter(([key]) => !key.startsWith("./lib/"));
  for (const name of ["index", ...allRows().map((row) => row.path)].sort()) {
    entries.push([`./lib/${name}`, `./lib/${name}.js`], [`./lib/${name}.js`, `./lib/${name}.js`]);
  }
  manifest.exports = Object.fromEntries([...entries, ["./lib/*", "./dist/missing-path.js"]]);
  const after = `${JSON.stringify(manifest, null, 2)}\n`;
  if (after !== before) write("package.json", after);
}

function declarations() {
  const rows = [...publicRows(), ...typeRows()];
  const sources = [...new Set(rows.map((row) => row.source))];
  const members = rows.map(({ path: fullName, source, keys }) => {
    const folders = fullName.split("/");
    const name = folders.pop();
    const value = [`source${sources.indexOf(source)}`, ...keys].join(".");
    const member =
      keys.length > 1 ? `export const ${name}: typeof ${value};` : `export import ${name} = ${value};`;
    return folders.length > 0 ? `export namespace ${folders.join(".")} { ${member} }` : member;
  });
  // A function can merge with a namespace only if it is declared beside it.
  const overloads = fs
    .readFileSync(path.join(root, "dist/build.d.ts"), "utf8")
    .match(/declare function webpack\b[^;]*;/g)
    .map((overload) => overload.replace(/\b(?=[A-Z])/g, "build."));
  return [
    ...sources.map((source, index) => `import * as source${index} from "${source}";`),
    'import * as build from "./build";',
    ...overloads,
    `declare namespace webpack {\n  ${members.join("\n  ")}\n}`,
    "type Export = typeof webpack;",
    'declare module "@bundler/compiler" { interface WebpackExport extends Export {} }',
    "export = webpack;\n",
  ].join("\n");
}

writeLibFiles();
updateManifest();
write("dist/index.d.ts", declarations());
