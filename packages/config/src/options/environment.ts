import { computed, flag, group, type Option } from "../schema/dsl";
import type { Feature } from "../targets/features";

/** Any current engine has these, so they are used unless the target rules them out. */
function assumed(feature: Feature | "document", text: string): Option<boolean> {
  return flag(
    text,
    computed(
      "unless the target lacks it",
      ({ target }) => target[feature] === undefined || target[feature] === true,
    ),
  );
}

function ifKnown(feature: Feature, text: string): Option<boolean, boolean | undefined> {
  return flag(
    text,
    computed("if the target has it", ({ target }) => (target[feature] === null ? false : target[feature])),
  );
}

/** Asking for ES module output shows that the engine has these. */
function withModules(feature: Feature, text: string): Option<boolean, boolean | undefined> {
  return flag(
    text,
    computed("if the target has it, or for module output", ({ target, esm }) =>
      target[feature] === undefined ? esm || undefined : target[feature] === true,
    ),
  );
}

function unused(text: string): Option<boolean, boolean | undefined> {
  return flag(`${text}. No effect: the generated code does without.`);
}

export const environment = group("What the generated code may use. It need not use all of it.", {
  arrowFunction: assumed("arrowFunction", "`() => {}`"),
  asyncFunction: assumed("asyncFunction", "`async function`"),
  bigIntLiteral: assumed("bigIntLiteral", "`1n`"),
  const: assumed("const", "`const`"),
  let: assumed("let", "`let`"),
  destructuring: assumed("destructuring", "`{ a } = b`"),
  forOf: assumed("forOf", "`for (a of b)`"),
  generator: assumed("generator", "`function*`"),
  methodShorthand: assumed("methodShorthand", "`{ a() {} }`"),
  optionalChaining: assumed("optionalChaining", "`a?.b`"),
  spread: assumed("spread", "`{ ...a }`"),
  symbol: assumed("symbol", "`Symbol`"),
  templateLiteral: assumed("templateLiteral", "Template literals"),
  topLevelAwait: assumed("topLevelAwait", "`await` outside functions"),
  document: assumed("document", "`document`"),
  modulePreload: assumed("modulePreload", '`<link rel="modulepreload">`'),
  nodePrefixForCoreModules: assumed("nodePrefixForCoreModules", "`node:` requests"),
  globalThis: ifKnown("globalThis", "`globalThis`"),
  hasOwn: ifKnown("hasOwn", "`Object.hasOwn`"),
  objectAssign: ifKnown("objectAssign", "`Object.assign`"),
  logicalAssignment: ifKnown("logicalAssignment", "`a ||= b`"),
  importMetaDirnameAndFilename: ifKnown("importMetaDirnameAndFilename", "`import.meta.dirname`"),
  nodeBuiltinModuleGetter: ifKnown("nodeBuiltinModuleGetter", "`process.getBuiltinModule`"),
  deferImport: unused("`import defer`"),
  sourceImport: unused("`import source`"),
  domAppendRemove: unused("`element.append()` and `element.remove()`"),
  domIterable: unused("Iterating over DOM collections"),
  uint8ArrayFromBase64: unused("`Uint8Array.fromBase64`"),
  module: withModules("module", "`import` and `export`"),
  dynamicImport: withModules("dynamicImport", "`import()`"),
  dynamicImportInWorker: withModules("dynamicImportInWorker", "`import()` in a worker"),
});
