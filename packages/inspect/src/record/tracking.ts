import type { Chunk } from "@bundler/chunks";
import {
  AssetStage,
  type Compilation,
  type Compiler,
  getJavascriptHooks,
  type NormalModule,
} from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";
import { OriginalSource, type Source } from "webpack-sources";
import { madeModules } from "./modules";
import { isExtracted, type ExtractedSheet } from "./sheets";

const NAME = "Inspect";

/** What is known of an output file only while it is made. */
export interface FileHistory {
  /** It, before source maps took its mappings away. */
  mapped?: Source;
  /** The module whose loader emitted it. */
  module?: Module;
  /** The plugin that added it, and the one that minified it. */
  plugin?: string;
  minifier?: string;
}

export interface Tracking {
  /** By the file's present name. */
  files: Map<string, FileHistory>;
  /** What mappings call a module, where that can't be read from its source. */
  sourceNames: Map<Module, string[]>;
  /** The code of each module of JSON or an asset. */
  dataCode: Map<Module, string>;
  /** With an `eval` devtool, each module as it stands in a chunk's script. */
  rendered: Map<Chunk, Map<Module, Source>>;
}

/** Their code is the same with a map. That of css-loader, for one, is not. */
const TRANSPILER = /[\\/](babel|swc|esbuild)-loader[\\/]/;

const trackings = new WeakMap<Compilation, Tracking>();

/** Makes a compiler keep what `recordBuild` needs to tell whose each byte of the output is. */
export function keepMappings(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    const { devtool, optimization } = compilation.options;
    followFiles(compilation);
    askLoadersForMaps(compilation);
    // A file that an ordinary build left in the cache lacks what is added here.
    compilation.hooks.renderManifest.tap({ name: NAME, stage: Infinity }, (entries) =>
      entries.map((entry) => ({ ...entry, hash: entry.hash && `${entry.hash} mapped` })),
    );
    // Code inside `eval()` has no mappings, and is not minified either.
    if (String(devtool).includes("eval")) return keepRendered(compilation);
    if (!optimization.minimize && !optimization.concatenateModules) return;
    if (!devtool) mapAllModules(compilation);
    // More mappings would make a file larger if its map is inline.
    if (!String(devtool).includes("inline")) mapDataModules(compilation);
    mapExtractedSheets(compilation);
    compilation.hooks.processAssets.tap({ name: NAME, stage: AssetStage.DEV_TOOLING - 1 }, (assets) => {
      for (const [name, source] of Object.entries(assets)) historyOf(compilation, name).mapped = source;
    });
  });
}

/** Maps lead to the user's lines. A devtool that makes any asks for them itself. */
export function askLoadersForMaps({ options, params }: Compilation): void {
  if (options.devtool && options.devtool !== "eval") return;
  params.normalModuleFactory.hooks.module.tap(NAME, (module) => {
    const { loaders = [] } = module as Partial<NormalModule>;
    if (loaders.length > 0 && loaders.every(({ loader }) => TRANSPILER.test(loader)))
      module.useSourceMap = true;
    return module;
  });
}

export function trackingOf(compilation: Compilation): Tracking {
  let tracking = trackings.get(compilation);
  if (!tracking)
    trackings.set(
      compilation,
      (tracking = { files: new Map(), sourceNames: new Map(), dataCode: new Map(), rendered: new Map() }),
    );
  return tracking;
}

function historyOf(compilation: Compilation, name: string): FileHistory {
  const { files } = trackingOf(compilation);
  const history = files.get(name) ?? {};
  files.set(name, history);
  return history;
}

/** Notes who makes and who minifies each file, and follows it through renames, for which there is no hook. */
export function followFiles(compilation: Compilation): void {
  const { hooks, renameAsset } = compilation;
  if (trackings.has(compilation)) return;
  const { files } = trackingOf(compilation);
  compilation.renameAsset = (name, newName) => {
    renameAsset.call(compilation, name, newName);
    const history = historyOf(compilation, name);
    files.delete(name);
    files.set(newName, history);
  };
  hooks.moduleAsset.tap(NAME, (module, name) => void (historyOf(compilation, name).module ??= module));
  let running: string | undefined;
  const turnTo = (plugin?: string): void => {
    for (const name in compilation.assets) {
      if (!files.has(name)) files.set(name, { plugin: running });
      if (compilation.assetsInfo.get(name)?.minimized)
        historyOf(compilation, name).minifier ??= running ?? "";
    }
    running = plugin;
  };
  hooks.processAssets.intercept({ tap: ({ name }) => turnTo(name) });
  hooks.afterProcessAssets.tap(NAME, () => turnTo());
}

function keepRendered(compilation: Compilation): void {
  const { rendered } = trackingOf(compilation);
  const last = { name: NAME, stage: Infinity };
  getJavascriptHooks(compilation).renderModulePackage.tap(last, (source, module, { chunk }) => {
    rendered.set(chunk, (rendered.get(chunk) ?? new Map()).set(module, source));
    return source;
  });
}

/** terser leaves no mark where unmapped code starts, so the runtime would count for the module before it. */
function mapAllModules(compilation: Compilation): void {
  const mark = <T extends Module>(module: T): T => Object.assign(module, { useSimpleSourceMap: true });
  compilation.params.normalModuleFactory.hooks.module.tap(NAME, mark);
  compilation.hooks.runtimeModule.tap(NAME, (module) => void mark(module));
  getJavascriptHooks(compilation).useSourceMap.tap(NAME, () => true);
}

/** The code of JSON, a data URL or a text asset has no mappings, also where it is hoisted into another module's. */
function mapDataModules(compilation: Compilation): void {
  const { sourceNames, dataCode } = trackingOf(compilation);
  let changed: Module[] = [];
  compilation.hooks.beforeCodeGeneration.tap(NAME, () => {
    changed = madeModules(compilation).filter(
      (module) => /^(json|asset)/.test(module.type) && !Object.hasOwn(module, "codeGeneration"),
    );
    for (const module of changed) {
      const name = `webpack://${module.readableIdentifier(compilation.requestShortener)}`;
      const generate = module.codeGeneration.bind(module);
      module.codeGeneration = (context) => {
        const result = generate(context);
        const code = result.sources.get("javascript");
        if (!code || code.map()) return result;
        sourceNames.set(module, [name]);
        const text = code.source().toString();
        dataCode.set(module, text);
        const mapped = new OriginalSource(text, name);
        return { ...result, sources: new Map(result.sources).set("javascript", mapped) };
      };
    }
  });
  compilation.hooks.afterCodeGeneration.tap(NAME, () => {
    for (const module of changed) Reflect.deleteProperty(module, "codeGeneration");
  });
}

/** Gives each extracted sheet a map whose sources are its alone, for as long as the files are rendered. */
function mapExtractedSheets(compilation: Compilation): void {
  const { hooks, options } = compilation;
  const { sourceNames } = trackingOf(compilation);
  const before = new Map<ExtractedSheet, Buffer | undefined>();
  hooks.beforeChunkAssets.tap(NAME, () => {
    const sheets = [...compilation.modules].filter(isExtracted);
    // A devtool would add its comment to a file that had no map.
    if (options.devtool && !sheets.some(({ sourceMap }) => sourceMap)) return;
    const taken = new Set<string>();
    for (const [index, sheet] of sheets.entries()) {
      const map = sheet.sourceMap ? JSON.parse(sheet.sourceMap.toString()) : mapOfLines(sheet.content);
      // Sheets share the partials of a preprocessor.
      const sources = (map.sources as string[]).map((name) => {
        const path = map.sourceRoot ? `${map.sourceRoot.replace(/\/$/, "")}/${name}` : name;
        const unique = taken.has(path) ? `${path}~${index}` : path;
        taken.add(unique);
        return unique;
      });
      before.set(sheet, sheet.sourceMap);
      sheet.sourceMap = Buffer.from(JSON.stringify({ ...map, sourceRoot: "", sources }));
      sourceNames.set(sheet, sources);
    }
  });
  hooks.processAssets.tap({ name: NAME, stage: -Infinity }, () => {
    for (const [sheet, sourceMap] of before) sheet.sourceMap = sourceMap;
  });
}

function mapOfLines(content: Buffer): object {
  const text = content.toString();
  const mappings = `AAAA${";AACA".repeat(text.split("\n").length - 1)}`;
  return { version: 3, sources: ["webpack://./sheet.css"], sourcesContent: [text], names: [], mappings };
}
