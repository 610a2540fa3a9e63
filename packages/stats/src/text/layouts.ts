import type {
  StatsAsset,
  StatsChunkGroup,
  StatsChunkOrigin,
  StatsCompilation,
  StatsModule,
  StatsProfile,
} from "@bundler/compiler";
import type { PrinterContext } from "./printer";
import { printLogs, printProblem, printSummary } from "./messages";
import { count, indent } from "./style";

interface Layout {
  /** The fields on the item's own line. A name that ends in `!` is printed from the whole item. */
  line: string[];
  /** The fields on indented lines under it. */
  below?: string[];
  join?(parts: { element: string; content: string }[], context: PrinterContext): string;
}

type Id = string | number;
type Printer = (value: never, context: PrinterContext) => string | false | undefined | null;

const fields = (names: string) => names.split(/\s+/);
const PARAGRAPHS = new Set(fields("logging hints warnings errors children"));

export const LAYOUTS: Record<string, Layout> = {
  compilation: {
    line: fields(`name publicPath env assets filteredAssets entrypoints namedChunkGroups chunks modules filteredModules
      children logging hints warnings errors summary!`),
    join: joinSections,
  },
  asset: {
    line: fields(`type name size chunks auxiliaryChunks emitted comparedForEmit cached info isOverSizeLimit chunkNames
      chunkIdHints auxiliaryChunkNames filteredRelated count!`),
    below: fields("related children filteredChildren"),
  },
  "asset.info": {
    line: fields("immutable sourceFilename javascriptModule development hotModuleReplacement minimized"),
  },
  chunk: {
    line: fields(
      "id! runtime files names idHints sizes parents siblings children childrenByOrder entry initial rendered reason",
    ),
    below: fields("origins modules filteredModules"),
  },
  module: {
    line: fields(`type name id layer sizes chunks depth cacheable orphan optional dependent built codeGenerated
      buildTimeExecuted cached assets warnings errors count!`),
    below:
      fields(`providedExports usedExports optimizationBailout profile reasons filteredReasons modules filteredModules
      children filteredChildren`),
  },
  moduleReason: {
    line: fields("active type userRequest moduleId module loc explanation count!"),
    below: fields("children filteredChildren"),
  },
};

/** The kind of item in each list. */
export const LIST_ITEMS: Record<string, string> = {
  "compilation.assets": "asset",
  "asset.related": "asset",
  "asset.children": "asset",
  "compilation.chunks": "chunk",
  "compilation.children": "compilation",
  entrypoints: "chunkGroup",
  namedChunkGroups: "chunkGroup",
  origins: "chunkOrigin",
  modules: "module",
  "module.children": "module",
  reasons: "moduleReason",
  "moduleReason.children": "moduleReason",
  "compilation.errors": "error",
  "compilation.warnings": "warning",
  "compilation.hints": "warning",
};

const flag =
  (text: string, color: "green" | "yellow" | "cyan" = "green"): Printer =>
  (on: boolean, style) =>
    on && style[color](style.formatFlag(text));
const labelled =
  (label: string): Printer =>
  (names: string[]) =>
    names.length > 0 && `(${label}${names.join(", ")})`;
const chunkIds =
  (relation?: "parent" | "sibling" | "child"): Printer =>
  (ids: Id[], style) =>
    ids.map((id) => style.formatChunkId(id, relation)).join(" ");
const more =
  (noun: string): Printer =>
  (number: number) =>
    number > 0 && `+ ${count(number, noun)}`;
const plain: Printer = (value: string | null) => value;

/** What a group leaves out is counted on its own line when it lists nothing, and else under what it lists. */
const foldedGroup = (kind: string, noun: string): Record<string, Printer> => ({
  [`${kind}.count!`]: (group: StatsModule) =>
    !group.children && group.filteredChildren && count(group.filteredChildren, noun),
  [`${kind}.filteredChildren`]: (number: number, context) =>
    (context[kind] as StatsModule).children && `+ ${count(number, noun)}`,
});

const filteredFrom =
  (field: string, noun: string): Printer =>
  (number: number, { compilation }) =>
    `${(compilation as StatsCompilation)[field].length > 0 ? "+ " : ""}${count(number, noun)}`;

export const VALUE_PRINTERS: Record<string, Printer> = {
  "compilation.name": (name: string, style) =>
    style.type !== "compilation.name" && `Child ${style.bold(name)}:`,
  "compilation.publicPath": (path: string, style) => `PublicPath: ${style.bold(path || "(none)")}`,
  "compilation.env": (env: unknown, style) =>
    `Environment (--env): ${style.bold(JSON.stringify(env, null, 2))}`,
  "compilation.filteredAssets": filteredFrom("assets", "asset"),
  "compilation.filteredModules": filteredFrom("modules", "module"),
  "compilation.logging": printLogs,
  "compilation.summary!": printSummary,
  error: (error, style) => printProblem("error", error, style),
  warning: (warning, style) => printProblem("warning", warning, style),

  "asset.type": plain,
  "asset.name": (name: string, style) =>
    style.formatFilename(name, (style.asset as StatsAsset).isOverSizeLimit),
  "asset.size": (size: number, style) => style.formatSize(size),
  "asset.chunks": chunkIds(),
  "asset.auxiliaryChunks": (ids: Id[], style) => ids.map((id) => `(${style.formatChunkId(id)})`).join(" "),
  "asset.emitted": flag("emitted"),
  "asset.comparedForEmit": flag("compared for emit", "yellow"),
  "asset.cached": flag("cached"),
  "asset.isOverSizeLimit": flag("big", "yellow"),
  "asset.chunkNames": labelled("name: "),
  "asset.chunkIdHints": labelled("id hint: "),
  "asset.auxiliaryChunkNames": labelled("auxiliary name: "),
  "asset.filteredRelated": (number: number) => number > 0 && count(number, "related asset"),
  "asset.info.immutable": flag("immutable"),
  "asset.info.sourceFilename": (name: string, style) => style.formatFlag(`from: ${name}`),
  "asset.info.javascriptModule": flag("javascript module"),
  "asset.info.development": flag("dev"),
  "asset.info.hotModuleReplacement": flag("hmr"),
  "asset.info.minimized": flag("minimized"),
  ...foldedGroup("asset", "asset"),

  chunkGroup: printChunkGroup,
  chunkOrigin: ({ request, moduleName, loc }: StatsChunkOrigin) =>
    [">", request, moduleName, loc].filter(Boolean).join(" "),
  "chunk.id!": ({ id }: { id?: Id }, style) =>
    id === undefined ? "chunk" : `chunk ${style.formatChunkId(id)}`,
  "chunk.runtime": labelled("runtime: "),
  "chunk.files": (files: string[], style) => files.map((file) => style.formatFilename(file)).join(", "),
  "chunk.names": labelled(""),
  "chunk.idHints": labelled("id hint: "),
  "chunk.parents": chunkIds("parent"),
  "chunk.siblings": chunkIds("sibling"),
  "chunk.children": chunkIds("child"),
  "chunk.childrenByOrder": (orders: Record<string, Id[]>, style) =>
    Object.entries(orders)
      .map(([order, ids]) => `(${order}: ${ids.map((id) => style.formatChunkId(id)).join(" ")})`)
      .join(" "),
  "chunk.entry": flag("entry", "yellow"),
  "chunk.initial": flag("initial", "yellow"),
  "chunk.rendered": flag("rendered"),
  "chunk.reason": (reason: string, style) => style.yellow(reason),
  "chunk.filteredModules": more("module"),
  sizes: (sizes: Record<string, number>, style) =>
    Object.entries(sizes)
      .map(([type, size], _, all) => style.formatSize(size) + (all.length > 1 ? ` (${type})` : ""))
      .join(" "),

  "module.type": (type: string) => type !== "module" && type,
  "module.name": (name: string, style) => style.bold(name),
  "module.id": (id: Id | null, style) =>
    id !== null && id !== (style.module as StatsModule).name && style.formatModuleId(id),
  "module.layer": (layer: string | null, style) => layer && style.formatLayer(layer),
  "module.chunks": chunkIds(),
  "module.depth": (depth: number | null, style) => depth !== null && style.formatFlag(`depth ${depth}`),
  "module.cacheable": (cacheable: boolean, style) =>
    !cacheable && style.red(style.formatFlag("not cacheable")),
  "module.orphan": flag("orphan", "yellow"),
  "module.optional": flag("optional", "yellow"),
  "module.dependent": flag("dependent", "cyan"),
  "module.built": flag("built", "yellow"),
  "module.codeGenerated": flag("code generated", "yellow"),
  "module.buildTimeExecuted": flag("build time executed"),
  "module.cached": flag("cached"),
  "module.assets": ({ length }: string[], style) =>
    length > 0 && style.magenta(style.formatFlag(count(length, "asset"))),
  "module.warnings": (number: number, style) =>
    number > 0 && style.yellow(style.formatFlag(count(number, "warning"))),
  "module.errors": (number: number, style) =>
    number > 0 && style.red(style.formatFlag(count(number, "error"))),
  "module.providedExports": (names: string[] | null, style) =>
    names && style.cyan(style.formatFlag(names.length > 0 ? `exports: ${names.join(", ")}` : "no exports")),
  "module.usedExports": (used: string[] | boolean | null, style) =>
    used !== true && style.cyan(style.formatFlag(describeUse(used))),
  "module.optimizationBailout": (bailouts: string[], style) => bailouts.map(style.yellow).join("\n"),
  "module.profile": ({ total, resolving, building }: StatsProfile, style) =>
    `${style.formatTime(total)} (resolving: ${resolving} ms, building: ${building} ms)`,
  "module.filteredReasons": more("reason"),
  "module.filteredModules": more("nested module"),
  ...foldedGroup("module", "module"),

  "moduleReason.active": (active: boolean, style) => !active && style.formatFlag("inactive"),
  "moduleReason.type": plain,
  "moduleReason.userRequest": (request: string | null, style) => request && style.cyan(request),
  "moduleReason.moduleId": (id: Id | null, style) => id !== null && style.formatModuleId(id),
  "moduleReason.module": (name: string | null, style) => name && style.magenta(name),
  "moduleReason.loc": plain,
  "moduleReason.explanation": plain,
  ...foldedGroup("moduleReason", "reason"),
};

function describeUse(used: string[] | false | null): string {
  if (used === null) return "used exports unknown";
  if (used === false) return "module unused";
  return used.length > 0 ? `used exports: ${used.join(", ")}` : "no exports used";
}

function printChunkGroup(group: StatsChunkGroup, style: PrinterContext): string | undefined {
  const isEntrypoint = style.type.includes(".entrypoints[]");
  if (
    !isEntrypoint &&
    Object.hasOwn((style.compilation as StatsCompilation).entrypoints ?? {}, group.name ?? "")
  )
    return;
  const files = ({ assets, filteredAssets = 0 }: StatsChunkGroup) =>
    assets?.map(({ name }) => style.formatFilename(name)).join(" ") ?? count(filteredAssets, "asset");
  const line = [
    isEntrypoint ? "Entrypoint" : "Chunk Group",
    style.bold(group.name ?? ""),
    group.isOverSizeLimit && style.yellow(style.formatFlag("big")),
    `${style.formatSize(group.assetsSize ?? 0)} = ${files(group)}`,
    ...(group.auxiliaryAssets ?? []).map(({ name }) => `(${style.formatFilename(name)})`),
    group.filteredAuxiliaryAssets && `+ ${count(group.filteredAuxiliaryAssets, "auxiliary asset")}`,
  ];
  const children = Object.entries(group.children ?? {}).map(
    ([order, groups]) => `  ${order}: ${groups.map(files).join(", ")}`,
  );
  return [line.filter(Boolean).join(" "), ...children].join("\n");
}

/** Lists follow one another directly; messages stand apart. A child compilation is indented under its name. */
function joinSections(parts: { element: string; content: string }[]): string {
  const title = parts[0]?.element === "name" ? parts.shift()?.content : undefined;
  const text = parts
    .map(({ element, content }, index) => {
      if (index === 0) return content;
      return (PARAGRAPHS.has(element) || PARAGRAPHS.has(parts[index - 1].element) ? "\n\n" : "\n") + content;
    })
    .join("");
  return title && text ? `${title}\n${indent(text)}` : text;
}
