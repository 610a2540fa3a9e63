import type { Chunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { getJavascriptHooks, plainExportsOf } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";
import { RuntimeGlobals } from "@bundler/module-graph";
import type { Source } from "webpack-sources";
import { RawSource } from "webpack-sources";
import { describeOptions } from "./options";

/** Gives the comments that end a module's code, or `undefined` to leave the module as it is. */
type FooterOf = (source: Source, module: Module, namespace: string) => string | undefined;

/** Puts each module's code in an `eval`, which debuggers show as a file of its own. */
export function wrapModulesInEval(
  compilation: Compilation,
  name: string,
  options: { namespace?: string },
  footerOf: FooterOf,
): void {
  const hooks = getJavascriptHooks(compilation);
  const { trustedTypes } = compilation.outputOptions;
  const namespaces = new Map<Chunk, string>();
  // A placeholder may stand for a hash, which changes from build to build.
  const tap = { name, repeatable: !options.namespace?.includes("[") };
  hooks.renderModuleContent.tap(tap, (source, module, { chunk, codeGenerationResults }) => {
    // An external has no code to debug, and may need the scope or the syntax of the file's top level.
    if ("externalType" in module) return source;
    // The `export` statements of a library name its variables, which an `eval` would hide.
    if (plainExportsOf(codeGenerationResults.get(module, chunk.runtime).data)) return source;
    if (!namespaces.has(chunk)) namespaces.set(chunk, namespaceOf(compilation, options, chunk));
    const footer = footerOf(source, module, namespaces.get(chunk) as string);
    if (footer === undefined) return source;
    // The block keeps a module's declarations from clashing with its factory's parameters.
    const code = JSON.stringify(`{${source.source()}${footer}\n}`);
    return new RawSource(`eval(${trustedTypes ? `${RuntimeGlobals.createScript}(${code})` : code});`);
  });
  hooks.inlineInRuntimeBailout.tap(name, () => "an eval devtool is used.");
  hooks.chunkHash.tap(name, (_chunk, hash) => void hash.update(name + describeOptions(options)));
  if (trustedTypes) {
    compilation.hooks.additionalModuleRuntimeRequirements.tap(name, (_module, requirements) => {
      requirements.add(RuntimeGlobals.createScript);
    });
  }
}

export function namespaceOf(
  compilation: Compilation,
  options: { namespace?: string },
  chunk?: Chunk,
): string {
  const { namespace = "" } = options;
  return chunk && namespace.includes("[") ? compilation.getPath(namespace, { chunk }) : namespace;
}

/** A `sourceURL` ends at white space, so a name must have none. */
export function toSourceUrl(name: string): string {
  if (/^[\w./:?@=&-]*$/.test(name)) return name;
  return name.replace(/[^\w./:?@=&!$()*+,;~#^\\-]+/g, (run) =>
    encodeURIComponent(Buffer.from(run.replaceAll(" ", "_")).toString()).replaceAll("'", "%27"),
  );
}
