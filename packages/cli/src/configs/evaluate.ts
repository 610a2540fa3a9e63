import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { extname, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { decodeText, isUtf16 } from "@bundler/compiler";
import { ancestorsOf, readManifest } from "@bundler/config";
import { UsageError } from "../usage-error";
import { hookImports, takeImportedFiles } from "./imports";
import { isOurs, redirected, redirectWebpackRequires, requireFromFacade } from "./redirect";

const MODULE_SYNTAX = /^\s*(import\s*[\w{*"']|export\s+(default|const|function|\{))/m;

/** Runs config files, and knows which of the project's files that took. */
export class ConfigReader {
  private static loads = 0;

  readonly files = new Set<string>();
  private readonly query = `?config-load=${++ConfigReader.loads}`;

  /** What a file exports: its default export, if it has one. */
  async read(file: string): Promise<unknown> {
    redirectWebpackRequires();
    this.files.add(file);
    const loadedBefore = new Set(Object.keys(require.cache));
    try {
      return defaultOf(await this.evaluate(file));
    } catch (error) {
      throw loadingError(file, error);
    } finally {
      this.noteRequired(file, loadedBefore);
      for (const name of takeImportedFiles()) this.files.add(name);
    }
  }

  /** Lets the next reader run the files anew. */
  forget(): void {
    for (const file of this.files) delete require.cache[file];
  }

  private async evaluate(file: string): Promise<unknown> {
    const bytes = readFileSync(file);
    const { text } = decodeText(bytes);
    const extension = extname(file);
    if (extension === ".json") return JSON.parse(text);
    if (isUtf16(bytes) || /^\.[cm]?ts$/.test(extension)) return this.transpile(file, text);
    if (extension === ".cjs" || (extension !== ".mjs" && !MODULE_SYNTAX.test(text))) {
      try {
        return createRequire(file)(file);
      } catch (error) {
        if (!/^ERR_REQUIRE_(ESM|ASYNC_MODULE)$/.test((error as NodeJS.ErrnoException).code ?? ""))
          throw error;
      }
    }
    if (extension !== ".mjs" && !isInModulePackage(file)) return this.transpile(file, text);
    hookImports();
    return import(/* webpackIgnore: true */ pathToFileURL(file).href + this.query);
  }

  /** For what Node can't run as it is: TypeScript, UTF-16, and `import` in a CommonJS package. */
  private transpile(file: string, text: string): unknown {
    const { createJiti } = require("jiti") as typeof import(
      "jiti",
      { with: { "resolution-mode": "require" } }
    );
    hookImports();
    const jiti = createJiti(file, { virtualModules: WEBPACK_MODULES, sourceMaps: true });
    return jiti.evalModule(text, { filename: file, async: true, forceTranspile: true });
  }

  /** The project's files among those that were required. A linked package is not the project's, but Bundler may be one. */
  private noteRequired(file: string, loadedBefore: Set<string>): void {
    const isOwn = (name: string) =>
      !loadedBefore.has(name) && !name.includes(`${sep}node_modules${sep}`) && !isOurs(name);
    for (const name of Object.keys(require.cache)) if (name !== file && isOwn(name)) this.files.add(name);
  }
}

/** Every request for webpack, in the form of jiti's table of modules that it doesn't look for. */
const WEBPACK_MODULES = new Proxy<Record<string, unknown>>(
  {},
  {
    has: (_, request) => redirected(String(request)) !== undefined,
    get: (_, request) => requireFromFacade(redirected(String(request)) as string),
  },
);

function isInModulePackage(file: string): boolean {
  const manifests = ancestorsOf(file).map((folder) => readManifest(`${folder}${sep}package.json`));
  return manifests.find(Boolean)?.type === "module";
}

function defaultOf(exported: unknown): unknown {
  const isNamespace = typeof exported === "object" && exported !== null && "default" in exported;
  return isNamespace && exported.default !== exported ? defaultOf(exported.default) : exported;
}

/** Keeps the part of the stack that is the user's. */
export function loadingError(file: string, error: unknown): UsageError {
  const text = String((Object(error) as Error).stack ?? error);
  const isNoise = (line: string) =>
    /^\s+at /.test(line) && /node:|<anonymous>\)|[\\/]jiti[\\/]|[\\/]cli[\\/](dist|bin)[\\/]/.test(line);
  const lines = text
    .replace(/\?config-load=\d+/g, "")
    .split("\n")
    .filter((line) => !isNoise(line));
  const ownEnd = lines.findIndex((line) => /^- .*[\\/]cli[\\/]dist[\\/]/.test(line));
  return new UsageError(
    `${relative("", file)} could not be loaded.`,
    lines.slice(0, ownEnd < 0 ? undefined : ownEnd).join("\n"),
  );
}
