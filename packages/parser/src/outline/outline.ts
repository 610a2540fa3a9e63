import type { Range, RealLocation } from "@bundler/diagnostics";
import type * as ES from "acorn";
import { propertyKey } from "../commonjs/member-keys";
import { JavascriptParser, type ParseFunction, rangeOf, type SourceType } from "../walker";

export interface OutlineOptions {
  /** By default the source is read as an ES module, and as a script if that fails. */
  sourceType?: SourceType;
  parse?: ParseFunction;
}

interface Placed {
  /** Offsets into the source. */
  range: Range;
  /** Lines count from 1, and columns from 0. */
  loc: RealLocation;
}

export interface OutlineImport extends Placed {
  /** `import()` is one that stays in its importer's chunk, as a `webpackMode` comment can ask. */
  kind: "import" | "export-from" | "require" | "import()";
  /** Null where it is computed at run time. */
  request: string | null;
  /** The exports that are asked for by name; `*` for all of them. */
  names: string[];
}

export interface OutlineExport extends Placed {
  /** `*` for `export * from`, and `module.exports` for a value that replaces all of a script's exports. */
  name: string;
  /** The module that a re-export comes from. */
  from?: string;
}

export interface OutlineSplitPoint extends Placed {
  kind: "import" | "require.ensure";
  /** The requests that are written out. */
  requests: string[];
  chunkName?: string;
}

/** Each list is in source order. */
export interface Outline {
  imports: OutlineImport[];
  exports: OutlineExport[];
  splitPoints: OutlineSplitPoint[];
}

const NAME = "Outline";

export function readOutline(source: string, { sourceType, parse }: OutlineOptions): Outline {
  const parser = new JavascriptParser(sourceType, { parse });
  const found: Outline = { imports: [], exports: [], splitPoints: [] };
  const at = (node: ES.Node): Placed => ({
    range: rangeOf(node),
    loc: parser.getLocation(node) as RealLocation,
  });
  listModuleSyntax(parser, found, at);
  listCalls(parser, found, at);
  listCommonJsExports(parser, found, at);
  parser.parse(source, {});
  for (const list of Object.values(found) as Placed[][]) list.sort((a, b) => a.range[0] - b.range[0]);
  return found;
}

function listModuleSyntax(
  { hooks }: JavascriptParser,
  { imports, exports }: Outline,
  at: (node: ES.Node) => Placed,
): void {
  const askFor = (name: string | null): void => void imports.at(-1)?.names.push(name ?? "*");
  hooks.import.tap(
    NAME,
    (node, request) => void imports.push({ kind: "import", request, names: [], ...at(node) }),
  );
  hooks.importSpecifier.tap(NAME, (_node, _request, name) => askFor(name));
  hooks.exportImport.tap(
    NAME,
    (node, request) => void imports.push({ kind: "export-from", request, names: [], ...at(node) }),
  );
  hooks.exportImportSpecifier.tap(NAME, (node, from, imported, name) => {
    askFor(imported);
    exports.push({ name: name ?? "*", from, ...at(node) });
  });
  hooks.exportSpecifier.tap(NAME, (node, _local, name) => void exports.push({ name, ...at(node) }));
}

function listCalls(
  parser: JavascriptParser,
  { imports, splitPoints }: Outline,
  at: (node: ES.Node) => Placed,
): void {
  const { hooks } = parser;
  const stringOf = (node: ES.Expression | ES.SpreadElement | undefined): string | undefined =>
    node && parser.evaluateExpression(node).string;

  hooks.call.for("require").tap(NAME, (node) => {
    imports.push({
      kind: "require",
      request: stringOf(node.arguments[0]) ?? null,
      names: ["*"],
      ...at(node),
    });
  });
  hooks.importCall.tap(NAME, (node) => {
    const { webpackIgnore, webpackChunkName, webpackMode } =
      parser.parseCommentOptions(rangeOf(node)).options ?? {};
    if (webpackIgnore) return;
    const request = stringOf(node.source);
    if (webpackMode === "eager" || webpackMode === "weak")
      return void imports.push({ kind: "import()", request: request ?? null, names: ["*"], ...at(node) });
    const named = typeof webpackChunkName === "string" && { chunkName: webpackChunkName };
    splitPoints.push({
      kind: "import",
      requests: request === undefined ? [] : [request],
      ...named,
      ...at(node),
    });
  });
  hooks.call.for("require.ensure").tap(NAME, (node) => {
    const [list, ...rest] = node.arguments;
    const requests =
      (list && parser.evaluateExpression(list).items)?.flatMap((item) => item.string ?? []) ?? [];
    const chunkName = stringOf(rest.at(-1));
    splitPoints.push({
      kind: "require.ensure",
      requests,
      ...(chunkName !== undefined && { chunkName }),
      ...at(node),
    });
  });
}

function listCommonJsExports(
  parser: JavascriptParser,
  { exports }: Outline,
  at: (node: ES.Node) => Placed,
): void {
  const { hooks } = parser;
  const add = (name: string, node: ES.Node): void => void exports.push({ name, ...at(node) });
  hooks.assignMemberChain.for("exports").tap(NAME, (node, members) => {
    if (members.length === 1) add(members[0], node);
  });
  hooks.assignMemberChain.for("module").tap(NAME, (node, [first, name, ...deeper]) => {
    if (first !== "exports" || deeper.length > 0) return;
    if (name !== undefined) return add(name, node);
    if (node.right.type !== "ObjectExpression") return add("module.exports", node);
    for (const property of node.right.properties)
      add((property.type === "Property" ? propertyKey(property) : undefined) ?? "*", property);
  });
  hooks.call.for("Object.defineProperty").tap(NAME, (node) => {
    const [target, key] = node.arguments;
    const owner = key && parser.getNameForExpression(target)?.name;
    const name =
      owner === "exports" || owner === "module.exports" ? parser.evaluateExpression(key).string : undefined;
    if (name !== undefined) add(name, node);
  });
}
