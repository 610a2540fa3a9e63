import { js } from "../js";
import { literal } from "../text";
import { chunkTable, ensureHandler, installFunction, type LoaderOptions } from "./chunk-table";

export interface NodeOptions extends LoaderOptions {
  /** The path from the runtime's folder to the output folder: `./`, `../`, … */
  outputFolder: string;
  /** What stands before the names of Node's own modules. */
  builtinPrefix: "node:" | "";
}

/** Loads chunks synchronously, with `require`. */
export function requireLoader(options: NodeOptions): string {
  const load = `installChunk(require(${literal(options.outputFolder)} + __webpack_require__.u(chunkId)));`;
  return js`
    ${commonjsInstaller("require", options)}
    ${ensureHandler("require", options, load)}
  `;
}

/** Reads chunks without blocking, and runs them with `vm`. */
export function readFileLoader(options: NodeOptions): string {
  const builtin = (name: string): string => `require(${literal(options.builtinPrefix + name)})`;
  const load = js`
    if (!installedChunks[chunkId]) {
      var file = ${builtin("path")}.join(__dirname, ${literal(options.outputFolder)} + __webpack_require__.u(chunkId));
      installedChunks[chunkId] = new Promise(function(resolve, reject) {
        ${builtin("fs")}.readFile(file, "utf-8", function(error, code) { error ? reject(error) : resolve(code); });
      }).then(function(code) {
        var wrapped = "(function(exports, require, __dirname, __filename) {" + code + "\n})";
        var chunk = {};
        ${builtin("vm")}.runInThisContext(wrapped, file)(chunk, require, ${builtin("path")}.dirname(file), file);
        installChunk(chunk);
      })["catch"](function(error) {
        installedChunks[chunkId] = undefined;
        throw error;
      });
    }
    promises.push(installedChunks[chunkId]);
  `;
  return js`
    ${commonjsInstaller("readFileVm", options)}
    ${ensureHandler("readFileVm", options, load)}
  `;
}

/** Takes chunks in the `commonjs` format. The file of an entry installs itself, and exports something else. */
export function commonjsInstaller(key: string, options: LoaderOptions): string {
  return js`
    ${chunkTable(key, options)}
    ${installFunction(options)}
    var installChunk = function(chunk) {
      if (chunk && chunk.ids && chunk.modules) install(chunk.ids, chunk.modules, chunk.runtime);
    };
    ${options.installable && "__webpack_require__.C = installChunk;"}
  `;
}
