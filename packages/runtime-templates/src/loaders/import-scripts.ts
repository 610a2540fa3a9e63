import { js } from "../js";
import {
  chunkTable,
  describeLoadError,
  ensureHandler,
  installFunction,
  type LoaderOptions,
} from "./chunk-table";

export interface ImportScriptsOptions extends LoaderOptions {
  /** An expression for the global array that chunks push themselves to. */
  queue: string;
  trustedTypes: boolean;
}

/** Loads chunks in a classic worker. */
export function importScriptsLoader(options: ImportScriptsOptions): string {
  const { queue, trustedTypes } = options;
  const load = js`
    var url = __webpack_require__.p + __webpack_require__.u(chunkId);
    try {
      importScripts(${trustedTypes ? "__webpack_require__.tu(url)" : "url"});
    } catch (cause) {
      if (!cause || cause.name != "NetworkError") throw cause;
      var error = new Error();
      ${describeLoadError('"error"', "url")}
      error.cause = cause;
      promises.push(Promise.reject(error));
    }
  `;
  return js`
    ${chunkTable("i", options)}
    ${installFunction(options)}
    ${ensureHandler("i", options, load)}
    var queue = ${queue} = ${queue} || [];
    var passOn = queue.push.bind(queue);
    queue.push = function(chunk) {
      install(chunk[0], chunk[1], chunk[2]);
      passOn(chunk);
    };
  `;
}
