import { posix } from "node:path";
import { types } from "node:util";
import { digestOf } from "@bundler/cache";
import type { Compilation, ItemCacheFacade } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { Origins, TransformedSource } from "@bundler/mappings";
import { RawSource } from "webpack-sources";
import type { Minifier, MinifyInput, MinifyOutput, MinifySettings } from "./types";

type Environment = Compilation["outputOptions"]["environment"];

/** ES5 is terser's, since oxc writes template literals whatever its target. So are the options that oxc lacks. */
async function builtInMinifier(ecmaVersion: number, settings: MinifySettings): Promise<Minifier> {
  return ecmaVersion < 2015 || !Object.entries(settings).every(isSwitch)
    ? (require("./scripts/terser") as typeof import("./scripts/terser")).minifyWithTerser
    : (require("./scripts/oxc") as typeof import("./scripts/oxc")).loadOxc();
}

function isSwitch([name, value]: [string, unknown]): boolean {
  return (name === "compress" || name === "mangle") && typeof value === "boolean";
}

export async function minifyAssets(
  compilation: Compilation,
  names: string[],
  settings: MinifySettings,
  given?: Minifier,
): Promise<void> {
  const ecmaVersion = newestSyntax(compilation.outputOptions.environment);
  const minify = given ?? (await builtInMinifier(ecmaVersion, settings));
  const sourceMap = [...compilation.modules].some((m) => m.useSourceMap || m.useSimpleSourceMap);
  const jobs = names.flatMap((name) => {
    const { source, info } = compilation.getAsset(name) ?? {};
    if (!source || !/\.[cm]?js(?:$|\?)/i.test(name) || info?.minimized || info?.hotModuleReplacement)
      return [];
    const module = info?.javascriptModule ?? /\.mjs(?:$|\?)/i.test(name);
    const code = source.source().toString();
    const input: MinifyInput = { settings, name, code, module, ecmaVersion, sourceMap };
    return { source, input, kept: cacheEntry(compilation, input) };
  });
  const known = await Promise.all(jobs.map(({ kept }) => kept?.getPromise<MinifyOutput>()));
  const started = jobs.map(({ source, input, kept }, index) => {
    const { name, code } = input;
    const minifyAndKeep = async (): Promise<MinifyOutput> => {
      const output = await minify(input);
      await kept?.storePromise(output);
      return output;
    };
    const output = known[index] ?? minifyAndKeep().catch((cause: unknown) => failure(name, cause));
    // The minifier is at work on another thread by now.
    return { name, output, origins: sourceMap ? new Origins(source, code) : undefined };
  });
  // In the order of the names, not of finishing, so that every build lists its assets alike.
  for (const { name, output, origins } of started) {
    const result = await output;
    if (result instanceof Diagnostic) compilation.errors.push(result);
    else replaceAsset(compilation, name, result, origins);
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
function newestSyntax(environment: Environment): 5 | 2015 {
  const es2015 = ["arrowFunction", "const", "destructuring", "forOf", "methodShorthand", "templateLiteral"];
  return es2015.some((feature) => (environment as Record<string, unknown>)[feature] === false) ? 5 : 2015;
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
    ...(licenseFile && { related: { license: licenseFile } }),
  });
  if (!licenseFile) return;
  const text = [...new Set(output.licenses)].sort().join("\n\n");
  compilation.emitAsset(licenseFile, new RawSource(`${text}\n`), { extractedComments: true });
}

/** Adds a line that points at the licences. A `#!` line stays first. */
function withNotice({ code, map }: MinifyOutput, licenseFile: string): MinifyOutput {
  const file = posix.basename(licenseFile.replace(/\?.*/, "")).replace(/[\n\r\u2028\u2029]/g, " ");
  const notice = `/*! For license information please see ${file} */\n`;
  const at = code.startsWith("#!") ? code.indexOf("\n") + 1 || code.length : 0;
  const mappingsAt = at > 0 && map ? map.mappings.indexOf(";") + 1 : 0;
  return {
    code: code.slice(0, at) + notice + code.slice(at),
    map: map && {
      names: map.names,
      mappings: `${map.mappings.slice(0, mappingsAt)};${map.mappings.slice(mappingsAt)}`,
    },
  };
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
