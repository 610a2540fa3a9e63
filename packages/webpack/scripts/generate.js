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
    const dist = `${"../".repeat(row.path.split("/").filter(Boolean).length)}dist`;
    write(
      `lib/${row.path}.js`,
      `require("${dist}");\nmodule.exports = require("${dist}/table").load(${JSON.stringify(row)});\n`,
    );
  }
  write("lib/index.js", 'module.exports = require("../dist");\n');
}

const JAVASCRIPT_HOOKS = "JavascriptModulesPlugin.getCompilationHooks(compilation)";

/** What to use in place of a path that we lack. */
const INSTEAD = {
  BasicEvaluatedExpression: "webpack/lib/javascript/BasicEvaluatedExpression",
  ChunkTemplate: `compilation.chunkTemplate or ${JAVASCRIPT_HOOKS}`,
  MainTemplate: `compilation.mainTemplate or ${JAVASCRIPT_HOOKS}`,
  ModuleTemplate: `compilation.moduleTemplates.javascript or ${JAVASCRIPT_HOOKS}`,
  MultiEntryPlugin: "one EntryPlugin for each request",
  ParserHelpers: "webpack/lib/javascript/JavascriptParserHelpers",
  RuleSet: "webpack/lib/rules/RuleSetCompiler",
  "*": "the classes on compiler.webpack, and the hooks",
};

/**
 * A path that we lack must fail to resolve, since plugins tell versions of webpack apart with `require.resolve`. Node's
 * error then quotes the file that it looked for, so the explanation is that file's name.
 */
function absentFile(name) {
  return `./lib/${name} is internal to webpack, and Bundler does not provide it. Use ${INSTEAD[name]}`;
}

/** Each path is listed, because only that lets all the others lead to their explanation. */
function updateManifest() {
  const before = fs.readFileSync(path.join(root, "package.json"), "utf8");
  const manifest = JSON.parse(before);
  const entries = Object.entries(manifest.exports).filter(([key]) => !key.startsWith("./lib/"));
  for (const name of ["index", ...allRows().map((row) => row.path)].sort()) {
    const file = `./${path.posix.join("lib", name)}.js`;
    entries.push([`./lib/${name}`, file], [`./lib/${name}.js`, file]);
  }
  for (const key of ["./lib/logging/runtime", "./lib/logging/runtime.js"])
    entries.push([key, "./runtime/logging.js"]);
  for (const name of Object.keys(INSTEAD)) entries.push([`./lib/${name}`, absentFile(name)]);
  manifest.exports = Object.fromEntries(entries);
  const after = `${JSON.stringify(manifest, null, 2)}\n`;
  if (after !== before) write("package.json", after);
}

function declarations() {
  const imports = [];
  const members = [...publicRows(), ...typeRows()].map(({ path: fullName, source, keys }, index) => {
    const folders = fullName.split("/");
    const name = folders.pop();
    const [first, ...rest] = keys;
    const local = `_${index}`;
    imports.push(`import ${first ? `{ ${first} as ${local} }` : `* as ${local}`} from "${source}";`);
    const member =
      rest.length > 0
        ? `export const ${name}: typeof ${[local, ...rest].join(".")};`
        : `export { ${local} as ${name} };`;
    return folders.length > 0 ? `export namespace ${folders.join(".")} { ${member} }` : member;
  });
  // A function can merge with a namespace only if it is declared beside it.
  const overloads = fs
    .readFileSync(path.join(root, "dist/build.d.ts"), "utf8")
    .match(/declare function webpack\b[^;]*;/g)
    .map((overload) => overload.replace(/\b(?=[A-Z])/g, "build."));
  return [
    ...imports,
    'import * as build from "./build";',
    ...overloads,
    `declare namespace webpack {\n  ${members.join("\n  ")}\n}`,
    "type Export = typeof webpack;",
    'declare module "@bundler/compiler" { interface WebpackExport extends Export {} }',
    'declare module "@bundler/config" { interface HigherTypes { compiler: build.Compiler } }',
    "export = webpack;\n",
  ].join("\n");
}

writeLibFiles();
updateManifest();
write("dist/index.d.ts", declarations());
