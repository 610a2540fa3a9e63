import type { ServerResponse } from "node:http";
import { join } from "node:path";
import type { Compilation } from "@bundler/compiler";
import { type DevMiddlewareOptions, validateDevServer } from "@bundler/config";
import { type AnyCompiler, type AnyStats, Builds, statsOf } from "./builds";
import { type Handler, rawPathOf, segmentsOf, setHeaders, unescaped } from "./exchange";
import { type BuiltFile, sendFile } from "./send-file";

export interface BuildMiddleware extends Handler {
  readonly context: Builds;
  waitUntilValid(callback?: (stats?: AnyStats) => void): void;
  invalidate(callback?: (stats?: AnyStats) => void): void;
  close(callback?: () => void): void;
  getFilenameFromUrl(url: string): string | undefined;
}

/** Starts watching, and serves the built files from memory in any server that takes `(request, response, next)`. */
export function createMiddleware(compiler: AnyCompiler, options: DevMiddlewareOptions = {}): BuildMiddleware {
  validateDevServer({ devMiddleware: options });
  const builds = new Builds(compiler, options);
  builds.start();
  return middlewareFor(builds);
}

export function middlewareFor(builds: Builds): BuildMiddleware {
  const { options } = builds;
  const handle: Handler = (request, response, next) => {
    const isAnswered = (options.methods ?? ["GET", "HEAD"]).includes(request.method ?? "");
    if (!isAnswered && !options.serverSideRender) return next();
    const path = unescaped(rawPathOf(request));
    builds.whenReady(() => {
      try {
        const file = isAnswered && findBuiltFile(builds, path);
        if (!file) return next(void shareBuild(builds, response));
        setHeaders(options.headers, request, response, builds);
        sendFile(request, response, file, options);
      } catch (error) {
        next(error);
      }
    });
  };
  return Object.assign(handle, {
    context: builds,
    waitUntilValid: (callback = () => {}) => builds.whenReady(callback),
    invalidate(callback = () => {}) {
      builds.watching?.invalidate();
      builds.whenReady(callback);
    },
    getFilenameFromUrl: (url: string) => findBuiltFile(builds, unescaped(rawPathOf({ url })))?.path,
    close: (callback = () => {}) => void builds.close().then(callback),
  });
}

function shareBuild(builds: Builds, response: ServerResponse & { locals?: object }): void {
  if (builds.options.serverSideRender)
    Object.assign((response.locals ??= {}), { webpack: { devMiddleware: builds } });
}

/** The file that a URL's path names. No spelling leads out of the output folder. */
export function findBuiltFile(builds: Builds, path: string): BuiltFile | undefined {
  const { options, outputFileSystem, stats } = builds;
  const index =
    options.index === false ? [] : [typeof options.index === "string" ? options.index : "index.html"];
  for (const { compilation } of stats ? statsOf(stats) : []) {
    // A public path is put before a file's name as it is, with a slash at its end or without.
    const base = servedPathOf(compilation, options);
    if (!`${path}/`.startsWith(base)) continue;
    const own = segmentsOf(path.slice(base.length));
    if (own.includes("..") || own.at(-1)?.startsWith(".")) continue;
    for (const name of [own, [...own, ...index]].map((parts) => parts.join("/"))) {
      const file = join(compilation.getPath(compilation.compiler.outputPath), name);
      const found = builds.stat(file);
      if (!found?.isFile()) continue;
      const immutable = Boolean(compilation.assetsInfo.get(name)?.immutable);
      return {
        path: file,
        content: outputFileSystem.readFileSync(file) as Buffer,
        modified: found.mtime,
        immutable,
      };
    }
  }
  return undefined;
}

/** The path under which a build is served: that of its public path, if that is absolute. */
export function servedPathOf(compilation: Compilation, options: DevMiddlewareOptions): string {
  const publicPath = compilation.getPath(options.publicPath ?? compilation.outputOptions.publicPath ?? "");
  return publicPath === "auto" ? "/" : unescaped(new URL(publicPath, "http://localhost/").pathname);
}
