import { RuntimeGlobals, parseResource, propertyAccess, propertyName } from "@bundler/module-graph";
import type { Expression, Node } from "acorn";
import { type JavascriptParser, evaluateToIdentifier, evaluateToNumber, evaluateToString } from "../walker";
import { outputPath, type OutputPathSettings } from "./output-path";
import { enableEsm, isHarmony } from "../esm/esm-state";

/** A path is that of the source relative to `context`, a fixed stand-in, or the output file's, found at run time. */
export type PathMode = "source" | "mock" | "warn-mock" | "runtime";

export interface ImportMetaSettings extends Omit<OutputPathSettings, "importMeta"> {
  /** What the output calls `import.meta`. */
  name: string;
  /** Properties that are left for the runtime to give. `true` leaves all. */
  kept: string[] | true;
  /** Properties that we don't know are left too, rather than being `undefined`. */
  keepsUnknown: boolean;
  context: string;
  dirname: PathMode;
  filename: PathMode;
  /** The output is an ES module, which has an `import.meta` and no `__dirname`. */
  moduleOutput: boolean;
}

const NAME = "ImportMetaSyntax";
const OBJECT_VARIABLE = "__webpack_import_meta__";
const WEBPACK_MAJOR_VERSION = 5;

const PROPERTY_TYPES = {
  url: "string",
  webpack: "number",
  main: "boolean",
  dirname: "string",
  filename: "string",
};
type Property = keyof typeof PROPERTY_TYPES;

export function importMetaSyntax(parser: JavascriptParser, settings: ImportMetaSettings): void {
  const { hooks } = parser;
  const { kept } = settings;
  const replace = (node: Node, write: (requirements: string[]) => string) => {
    const requirements: string[] = [];
    parser.replace(node, write(requirements), requirements);
    return true;
  };

  if (kept === true) {
    hooks.expression.for("import.meta").tap(NAME, (node) => replace(node, () => settings.name));
    return;
  }

  const known = (Object.keys(PROPERTY_TYPES) as Property[]).filter((name) => !kept.includes(name));
  const read = (name: string, requirements: string[]) => {
    if ((known as string[]).includes(name)) return valueOf(parser, settings, name as Property, requirements);
    const defined = !kept.includes(name) && parser.importMetaMembers.get(name);
    if (defined) return defined(requirements);
    return settings.keepsUnknown || kept.includes(name)
      ? settings.name + propertyAccess([name])
      : "undefined";
  };
  const literal = (names: string[], requirements: string[]) =>
    names.map((name) => `${propertyName(name)}: ${read(name, requirements)}`).join(", ");

  /** The module's one `import.meta` object, for code that passes it on or writes to it. */
  const object = (requirements: string[]) => {
    const prototype = settings.keepsUnknown ? `__proto__: ${settings.name}, ` : "";
    // Where there is no such thing at run time, reading `__dirname` would throw.
    const names = known.filter(
      (name) => (name !== "dirname" && name !== "filename") || settings[name] !== "runtime",
    );
    const defined = [...parser.importMetaMembers.keys()].filter((name) => !kept.includes(name));
    const value = `{ ${prototype}${literal([...new Set([...names, ...defined])], requirements)} }`;
    if (!isHarmony(parser.state)) return `(${value})`;
    enableEsm(parser).prelude = `var ${OBJECT_VARIABLE} = ${value};\n`;
    parser.state.module.buildInfo.moduleConcatenationBailout = "import.meta as an object";
    return OBJECT_VARIABLE;
  };

  const hasObject = () => isHarmony(parser.state) && enableEsm(parser).prelude !== "";

  for (const name of known) {
    const path = `import.meta.${name}`;
    const type = PROPERTY_TYPES[name];
    hooks.expression.for(path).tap(NAME, (node) => replace(node, (requirements) => read(name, requirements)));
    if ((name === "dirname" || name === "filename") && settings[name] === "runtime") continue;
    hooks.typeof.for(path).tap(NAME, (node) => replace(node, () => JSON.stringify(type)));
    hooks.evaluateTypeof.for(path).tap(NAME, evaluateToString(type));
  }
  if (known.includes("url")) {
    hooks.evaluateIdentifier
      .for("import.meta.url")
      .tap(NAME, (node) => evaluateToString(sourceUrl(parser))(node));
  }
  if (known.includes("webpack")) {
    hooks.evaluateIdentifier.for("import.meta.webpack").tap(NAME, evaluateToNumber(WEBPACK_MAJOR_VERSION));
  }

  hooks.typeof.for("import.meta").tap(NAME, (node) => replace(node, () => '"object"'));
  hooks.evaluateTypeof.for("import.meta").tap(NAME, evaluateToString("object"));
  hooks.evaluateIdentifier.for("import.meta").tap(
    NAME,
    evaluateToIdentifier("import.meta", "import.meta", () => [], true),
  );

  hooks.expression.for("import.meta").tap(NAME, (node) => {
    const pattern = parser.destructuringAssignmentPropertiesFor(node);
    if (!pattern) return replace(node, object);
    const names = Array.from(pattern, ({ id }) => id);
    // The object has what the module wrote to it. It lacks the paths that only the runtime knows.
    if (hasObject() && !names.includes("dirname") && !names.includes("filename"))
      return replace(node, object);
    return replace(node, (requirements) => `({ ${literal(names, requirements)} })`);
  });

  hooks.assignMemberChain.for("import.meta").tap(NAME, (assignment, members) => {
    if (settings.keepsUnknown && !(known as string[]).includes(members[0])) return;
    if (members.length > 1 && !(known as string[]).includes(members[0]) && isHandled(parser, members[0]))
      return;
    replace(assignment.left, (requirements) => object(requirements) + propertyAccess(members));
    parser.walkExpression(assignment.right);
    return true;
  });

  hooks.unhandledExpressionMemberChain.for("import.meta").tap(NAME, (node, members) => {
    // Only the first member is replaced, so that `?.` after it keeps its meaning.
    let first: Expression = node;
    while (first.type === "MemberExpression" && first.object.type !== "MetaProperty") {
      first = first.object as Expression;
    }
    return replace(first, (requirements) =>
      hasObject() ? OBJECT_VARIABLE + propertyAccess([members[0]]) : read(members[0], requirements),
    );
  });

  // An unknown property is known to be missing, so that `if (import.meta.hot)` drops its branch.
  hooks.evaluate.for("MemberExpression").tap({ name: NAME, stage: 10 }, (node) => {
    if (node.type !== "MemberExpression" || node.object.type !== "MetaProperty") return;
    if (node.object.meta.name !== "import" || node.computed || node.property.type !== "Identifier") return;
    const { name } = node.property;
    if (settings.keepsUnknown || kept.includes(name) || isHandled(parser, name)) return;
    if (hasObject()) return;
    return evaluateToString("")(node).setUndefined();
  });
}

/** Whether a plugin gives the property a meaning. */
function isHandled({ hooks }: JavascriptParser, name: string): boolean {
  const path = `import.meta.${name}`;
  return [hooks.expression, hooks.evaluateIdentifier, hooks.call].some((map) => map.get(path) !== undefined);
}

function valueOf(
  parser: JavascriptParser,
  settings: ImportMetaSettings,
  name: Property,
  requirements: string[],
): string {
  switch (name) {
    case "url":
      return JSON.stringify(sourceUrl(parser));
    case "webpack":
      return String(WEBPACK_MAJOR_VERSION);
    case "main": {
      const { module } = parser.state;
      const { moduleCache, entryModuleId } = RuntimeGlobals;
      module.buildInfo.moduleConcatenationBailout = "import.meta.main";
      requirements.push(moduleCache, entryModuleId, RuntimeGlobals.module);
      return `(${moduleCache}[${entryModuleId}] === ${module.buildInfo.moduleArgument ?? "module"})`;
    }
    default:
      return pathOf(parser, settings, name);
  }
}

function sourceUrl(parser: JavascriptParser): string {
  const { pathToFileURL } = require("node:url") as typeof import("node:url");
  const { path, query, fragment } = parseResource(parser.state.module.resource);
  return pathToFileURL(path).href + query + fragment;
}

function pathOf(
  parser: JavascriptParser,
  settings: ImportMetaSettings,
  name: "dirname" | "filename",
): string {
  const mode = settings[name];
  if (mode === "runtime")
    return settings.moduleOutput
      ? outputPath(parser, name, { ...settings, importMeta: settings.name })
      : `__${name}`;
  if (mode === "warn-mock") {
    const hint = `Remove it, or set node.__${name} to "mock".`;
    const message = `import.meta.${name} is a feature of Node.js that browsers lack, so it has been replaced.`;
    parser.warn(message, parser.statementPath.at(-1) ?? [0, 0], { code: "node-global", hint });
  }
  if (mode !== "source") return name === "dirname" ? '"/"' : '"/index.js"';
  const { dirname, relative } = require("node:path") as typeof import("node:path");
  const { path } = parseResource(parser.state.module.resource);
  return JSON.stringify(relative(settings.context, name === "dirname" ? dirname(path) : path));
}
