import { type Compiler, decodeText } from "@bundler/compiler";
import { ConfigError, type FederationOptions, validateFederationOptions } from "@bundler/config";
import { Diagnostic } from "@bundler/diagnostics";
import { ExternalsPlugin } from "@bundler/library";
import { registerDependencies } from "../written-module";
import { delegate } from "./delegated-plugin";
import type { DllManifest } from "./lib-manifest-plugin";

const NAME = "DllReferencePlugin";

/** Takes the modules that a DLL's manifest lists from that DLL, instead of building them. */
export class DllReferencePlugin {
  constructor(public options: FederationOptions["DllReferencePlugin"]) {
    validateFederationOptions(NAME, options);
    if (options.manifest ?? options.content) return;
    const problem = {
      path: "options.manifest",
      message: "options needs `manifest`, or `content` and `name`.",
    };
    throw new ConfigError([problem], `options for ${NAME}`);
  }

  apply(compiler: Compiler): void {
    const { manifest: given, name: givenName, sourceType, content, ...delegation } = this.options;
    const file = typeof given === "string" ? given : undefined;
    let manifest: Partial<DllManifest> | Error = typeof given === "object" ? (given as DllManifest) : {};
    const known = (): Partial<DllManifest> => (manifest instanceof Error ? {} : manifest);
    const source = (): string => `dll-reference ${givenName ?? known().name}`;

    if (file) {
      compiler.hooks.beforeCompile.tapPromise(NAME, async () => {
        manifest = await readManifest(compiler, file);
      });
    }
    new ExternalsPlugin("var", ({ request }, answer) => {
      if (request !== source()) return answer();
      answer(null, givenName ?? known().name, sourceType ?? known().type ?? "var");
    }).apply(compiler);
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      if (file) compilation.fileDependencies.add(file);
      if (manifest instanceof Error) compilation.errors.push(manifest);
      else if (!(givenName ?? manifest.name)) {
        compilation.errors.push(
          manifestError(file, "has no name", "Give DllPlugin or this plugin the library's `name`."),
        );
      }
    });
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
      registerDependencies(compilation);
      delegate(
        normalModuleFactory,
        { ...delegation, source: source(), content: content ?? known().content ?? {} },
        file,
      );
    });
  }
}

async function readManifest(compiler: Compiler, file: string): Promise<DllManifest | Error> {
  const hint = "Build the DLL first: its DllPlugin writes this file.";
  // A DLL that is built in the same run may have been written since the file was last looked at.
  compiler.files.purge(file);
  const content = await new Promise<Buffer | NodeJS.ErrnoException>((resolve) => {
    compiler.files.read(file, (error, bytes) => resolve(error ?? (bytes as Buffer)));
  });
  if (!Buffer.isBuffer(content)) {
    return manifestError(
      file,
      content.code === "ENOENT" ? "does not exist" : `can't be read (${content.code})`,
      hint,
    );
  }
  try {
    const manifest = JSON.parse(decodeText(content).text);
    const listed: Partial<Record<"id", unknown>>[] = Object.values(manifest.content);
    if (listed.every(({ id }) => typeof id === "string" || typeof id === "number")) return manifest;
    return manifestError(file, "lists a module without an id", hint);
  } catch (cause) {
    const problem =
      cause instanceof SyntaxError ? `is not JSON: ${cause.message}` : "has no table of modules in `content`";
    return manifestError(file, problem, hint);
  }
}

function manifestError(file: string | undefined, problem: string, hint: string): Error {
  return new Diagnostic(`The DLL manifest ${file ? `${file} ` : ""}${problem}.`, {
    code: "dll-manifest",
    hint,
  });
}
