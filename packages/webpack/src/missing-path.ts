// Every path under `webpack/lib/` that the table lacks resolves to this file, which throws each time it is required.
import { readFileSync } from "node:fs";
import { didYouMean } from "@bundler/diagnostics";
import { allRows } from "./table";

const INSTEAD: Record<string, string> = {
  RuleSet: "It is webpack 4's: use webpack/lib/rules/RuleSetCompiler.",
  MainTemplate: "Use compilation.mainTemplate, or JavascriptModulesPlugin.getCompilationHooks(compilation).",
  ChunkTemplate:
    "Use compilation.chunkTemplate, or JavascriptModulesPlugin.getCompilationHooks(compilation).",
  ModuleTemplate:
    "Use compilation.moduleTemplates.javascript, or JavascriptModulesPlugin.getCompilationHooks(compilation).",
  MultiEntryPlugin: "Apply one EntryPlugin for each request, all with the same name.",
  ParserHelpers: "It is webpack 4's: use webpack/lib/javascript/JavascriptParserHelpers.",
};
const GENERAL_ADVICE =
  'Use the classes on require("webpack") or compiler.webpack, and the hooks. docs/migrating.md lists what differs.';

const known = allRows().map(({ path }) => path);

/** Node doesn't tell a module by which name it was required, so the name is read from the line that did it. */
function requestedPath(): string | undefined {
  for (const [, file, line] of (new Error().stack ?? "").matchAll(
    /\n\s+at (?:.* \()?(?!node:)([^\n()]+):(\d+):\d+/g,
  )) {
    if (file === __filename) continue;
    try {
      const text = readFileSync(file, "utf8").split("\n")[Number(line) - 1];
      const paths = [...text.matchAll(/webpack\/lib\/([\w/.-]+?)(?:\.js)?["'`]/g)].map((match) => match[1]);
      if (paths.length > 0) return paths.find((path) => !known.includes(path));
    } catch {
      // The caller is not a file, as with `node -e`.
      continue;
    }
  }
  return undefined;
}

function adviceFor(path: string): string {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const nearest = known.find((other) => `/${other}`.endsWith(`/${name}`)) ?? didYouMean(path, known);
  if (Object.hasOwn(INSTEAD, path)) return INSTEAD[path];
  return nearest ? `Did you mean "webpack/lib/${nearest}"?` : GENERAL_ADVICE;
}

const path = requestedPath();
const message = path
  ? `Cannot find module 'webpack/lib/${path}': it is internal to webpack, and Bundler does not provide it. ${adviceFor(path)}`
  : `Cannot find module under 'webpack/lib/': the path is internal to webpack, and Bundler does not provide it. ${GENERAL_ADVICE}`;

// Plugins that try one path and then another look for this code.
throw Object.assign(new Error(message), { code: "MODULE_NOT_FOUND" });
