import { posix } from "node:path";
import { types } from "node:util";
import { digestOf } from "@bundler/cache";
import type { Compilation, ItemCacheFacade } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { editText, mapAroundEdits, Origins, TransformedSource } from "@bundler/mappings";
import { RawSource } from "webpack-sources";
import { minifyScript } from "./scripts";
import { formatOf } from "./scripts/format";
import { optionThatNeedsTerser } from "./scripts/oxc-options";
import { OxcProcess } from "./scripts/oxc-process";
import type { Minifier, MinifyInput, MinifyOutput, MinifySettings } from "./types";

type Environment = Compilation["outputOptions"]["environment"];

/** How a compilation's scripts are minified. */
export interface AssetOptions {
  settings: MinifySettings;
  minify?: Minifier;
  extractComments: boolean;
}

/** With fewer, the files may all be too short for oxc's own process. */
const MANY_MODULES = 50;

/** Lets oxc's process start while the files are hashed and rendered. */
export function prepareMinifier(compilation: Compilation, settings: MinifySettings): void {
  const mayBeCached = compilation.getCache("Minify").isEnabled();
  if (compilation.modules.size >= MANY_MODULES && !mayBeCached && !optionThatNeedsTerser(settings))
    OxcProcess.shared();
}

export async function minifyAssets(
  compilation: Compilation,
  names: string[],
  { settings, minify = minifyScript, extractComments }: AssetOptions,
): Promise<void> {
  const syntax = syntaxOf(compilation.outputOptions.environment);
  const sourceMap = [...compilation.modules].some((m) => m.useSourceMap || m.useSimpleSourceMap);
  const jobs = names.flatMap((name) => {
    const { source, info } = compilation.getAsset(name) ?? {};
    if (!source || info?.minimized || info?.extractedComments || info?.hotModuleReplacement) return [];
    const module = info?.javascriptModule ?? /\.mjs(?:$|\?)/i.test(name);
    const code = source.source().toString();
    const input: MinifyInput = { settings, name, code, module, ...syntax, sourceMap };
    return { source, input, kept: cacheEntry(compilation, input) };
  });
  const known = await Promise.all(jobs.map(({ kept }) => kept?.getPromise<MinifyOutput>()));
  const outputs = jobs.map(({ input, kept }, index) => {
    const minifyAndKeep = async (): Promise<MinifyOutput> => {
      const output = await minify(input);
      const { map } = output;
      await kept?.storePromise({ ...output, map: map && { mappings: map.mappings, names: map.names } });
      return output;
    };
    return known[index] ?? minifyAndKeep().catch((cause: unknown) => failure(input.name, cause));
  });
  await OxcProcess.filesSent();
  // In the order of the names, not of finishing, so that every build lists its assets alike.
  for (const [index, { source, input }] of jobs.entries()) {
    // The minifier is at work beside this.
    const origins = sourceMap ? new Origins(source, input.code) : undefined;
    const result = await outputs[index];
    if (result instanceof Diagnostic) compilation.errors.push(result);
    else
      replaceAsset(
        compilation,
        input.name,
        extractComments ? result : withLicenses(result, settings),
        origins,
      );
  }
}

function cacheEntry(compilation: Compilation, { code, ...rest }: MinifyInput): ItemCacheFacade | undefined {
  const cache = compilation.getCache("Minify");
  if (!cache.isEnabled()) return undefined;
  const asText = (_: string, value: unknown): unknown =>
    typeof value === "function" || types.isRegExp(value) ? String(value) : value;
  return cache.getItemCache(rest.name, digestOf(JSON.stringify(rest, asText)) + digestOf(code));
}

/** Never more than ES2015: a loader may have lowered the code further than `target` says. */
function syntaxOf(environment: Environment): Pick<MinifyInput, "ecmaVersion" | "isEs5Engine"> {
  const lacks = (feature: string): boolean => (environment as Record<string, unknown>)[feature] === false;
  const es2015 = ["arrowFunction", "destructuring", "forOf", "templateLiteral"];
  return {
    ecmaVersion: [...es2015, "const", "let", "methodShorthand"].some(lacks) ? 5 : 2015,
    isEs5Engine: es2015.every(lacks),
  };
}

function replaceAsset(
  compilation: Compilation,
  name: string,
  output: MinifyOutput,
  origins: Origins | undefined,
): void {
  const licenseFile = output.licenses?.length ? name.replace(/$|(?=\?)/, ".LICENSE.txt") : undefined;
  const { code, map } = licenseFile ? withNotice(output, licenseFile) : output;
  const source = map && origins ? new TransformedSource(code, map, origins) : new RawSource(code);
  compilation.updateAsset(name, source, {
    minimized: true,
    ...(output.minifiedBy && { minifiedBy: output.minifiedBy }),
    ...(licenseFile && { related: { license: licenseFile } }),
  });
  if (!licenseFile) return;
  const text = [...new Set(output.licenses)].sort().join("\n\n");
  compilation.emitAsset(licenseFile, new RawSource(`${text}\n`), { extractedComments: true });
}

/** Puts the licences into the file itself, unless the options ask for no comments. */
function withLicenses({ licenses = [], ...output }: MinifyOutput, settings: MinifySettings): MinifyOutput {
  if (formatOf(settings).comments === false) return output;
  return withHead(output, Array.from(new Set(licenses), (comment) => `${comment}\n`).join(""));
}

/** Adds a line that points at the licences. */
function withNotice(output: MinifyOutput, licenseFile: string): MinifyOutput {
  const file = posix.basename(licenseFile.replace(/\?.*/, "")).replace(/[\n\r\u2028\u2029]/g, " ");
  return withHead(output, `/*! For license information please see ${file} */\n`);
}

/** Adds whole lines at the top. A `#!` line stays first. */
function withHead({ code, map, ...rest }: MinifyOutput, head: string): MinifyOutput {
  const at = code.startsWith("#!") ? code.indexOf("\n") + 1 || code.length : 0;
  const edited = editText(code, [{ start: at, end: at, text: head }]);
  return { ...rest, code: edited.after, map: map && mapAroundEdits(map, editText("", []), edited) };
}

function failure(name: string, cause: unknown): Diagnostic {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new Diagnostic(`${name} could not be minified: ${reason}`, {
    code: "minify",
    file: name,
    hint: "Build with optimization.minimize set to false to see the code that the minifier was given.",
    cause,
  });
}
