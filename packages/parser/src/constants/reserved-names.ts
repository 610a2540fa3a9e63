import { RuntimeGlobals } from "@bundler/module-graph";
import type * as ES from "acorn";
import { HarmonyExportSpecifierDependency } from "../esm/export-dependencies";
import type { JavascriptParser } from "../walker";

const NAME = "ReservedNames";
const RESERVED = [RuntimeGlobals.require, RuntimeGlobals.exports];
const renamedTag = Symbol("renamed variable");

/** Renames a module's own `__webpack_require__` and `__webpack_exports__`, as an already bundled library has. */
export function reservedNameSyntax(parser: JavascriptParser): void {
  const { hooks } = parser;
  let renames = new Map<string, string>();
  let usesEval: boolean | undefined;

  const declare = ({ name }: ES.Identifier): true => {
    let renamed = renames.get(name);
    if (renamed === undefined) renames.set(name, (renamed = unusedName(name, parser.source)));
    parser.defineVariable(name);
    parser.tagVariable(name, renamedTag, renamed);
    if (parser.variables.depth === 0)
      parser.state.module.buildInfo.moduleConcatenationBailout = `its own ${name}`;
    return true;
  };
  for (const name of RESERVED) {
    hooks.varDeclaration.for(name).tap(NAME, declare);
    hooks.pattern.for(name).tap(NAME, (parameter) => {
      // A bundle made with an `eval` devtool has its modules in strings, which use the parameters by name.
      usesEval ??= /\beval\(/.test(parser.source);
      return usesEval ? undefined : declare(parameter);
    });
  }

  const rename = (node: ES.Node): true => parser.replace(node, parser.currentTagData as string);
  hooks.expression.for(renamedTag).tap(NAME, rename);
  hooks.pattern.for(renamedTag).tap(NAME, rename);

  hooks.program.tap(NAME, () => {
    if (renames.size > 0) renames = new Map();
    usesEval = undefined;
  });
  hooks.finish.tap(NAME, () => {
    if (renames.size === 0) return;
    for (const dependency of parser.state.module.dependencies) {
      if (!(dependency instanceof HarmonyExportSpecifierDependency)) continue;
      dependency.id = renames.get(dependency.id) ?? dependency.id;
    }
  });
}

function unusedName(name: string, source: string): string {
  for (let count = 1; ; count++) {
    const candidate = `__nested${name.slice(1, -2)}_${count}__`;
    if (!source.includes(candidate)) return candidate;
  }
}
