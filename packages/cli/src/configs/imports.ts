import Module, { type ResolveFnOutput, type ResolveHookContext } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { MessagePort } from "node:worker_threads";
import { withLoadQuery, withRedirect } from "./import-hooks";
import { isOurs, redirected, requireFromFacade } from "./redirect";

type Resolve<Rest extends unknown[]> = (
  request: string,
  context: ResolveHookContext,
  ...rest: Rest
) => ResolveFnOutput;

/** Since Node 22.15. */
const { registerHooks } = Module as {
  registerHooks?(hooks: { resolve: Resolve<[next: Resolve<[]>]> }): void;
};

interface CompilingModule {
  _compile(source: string, ...rest: unknown[]): unknown;
}

/** Leaves out lines of comments, where `import(…)` names a type. */
const DYNAMIC_IMPORT = /^(?![ \t]*(?:\/?\*|\/\/)).*\bimport\s*\(/m;
const STATIC_IMPORT =
  /(?<=^|; ?)((?:import|export|\})\s*(?:[^"'\n]*\bfrom\s*)?)(["'])(webpack(?:\/[^"'\n]*)?)\2/gm;

const imported: string[] = [];
let isHooked = false;
let port: MessagePort | undefined;

/** Makes `import "webpack"` give the copy that runs the build, and notes the project's files that a config imports. */
export function hookImports(): void {
  if (isHooked) return;
  isHooked = true;
  if (!registerHooks) return hookOnThread();
  registerHooks({
    resolve(request, context, next) {
      if ([...context.conditions].includes("require")) return next(request, context);
      const result = next(...withRedirect(request, context));
      return withLoadQuery(request, context, result, (url) => imported.push(url));
    },
  });
}

/** Before Node 22.15, hooks need a thread of their own. */
function hookOnThread(): void {
  const { port1, port2 } = new (threads().MessageChannel)();
  Module.register(pathToFileURL(require.resolve("./import-hooks")), {
    data: { port: port2 },
    transferList: [port2],
  });
  port1.unref();
  port = port1;
}

/**
 * Runs `load`, and hooks imports before any file that it requires can import. Starting the thread would be a large part
 * of a small build, so where one is needed that waits for a file which has an import.
 */
export async function withImportsHooked<T>(load: () => Promise<T>): Promise<T> {
  if (registerHooks) {
    hookImports();
    return load();
  }
  const prototype = Module.prototype as Module & CompilingModule;
  const { _compile: compile } = prototype;
  let isLoading = true;
  prototype._compile = function (source, ...rest) {
    const [file, format] = rest as [string, string?];
    if (!isLoading || isOurs(file)) return compile.call(this, source, ...rest);
    if (!isHooked && DYNAMIC_IMPORT.test(source)) hookImports();
    return compile.call(this, format === "module" ? withOurWebpack(source) : source, ...rest);
  };
  // The method isn't put back, since a file may have wrapped it in turn, as @babel/register does.
  return load().finally(() => (isLoading = false));
}

/** The thread's hooks are not asked about the imports of an ES module that is loaded by `require`. */
function withOurWebpack(source: string): string {
  return source.replace(STATIC_IMPORT, (_, start: string, _quote, request: string) => {
    return start + JSON.stringify(pathToFileURL(requireFromFacade.resolve(redirected(request) as string)));
  });
}

/** The project's files that configs have imported since the last call. */
export function takeImportedFiles(): string[] {
  for (let item; port && (item = threads().receiveMessageOnPort(port));) imported.push(item.message);
  return imported.splice(0).map((url) => fileURLToPath(url));
}

function threads(): typeof import("node:worker_threads") {
  return require("node:worker_threads");
}
