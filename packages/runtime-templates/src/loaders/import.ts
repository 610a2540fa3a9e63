import { js } from "../js";
import { literal } from "../text";
import {
  chunkTable,
  describeLoadError,
  ensureHandler,
  installFunction,
  type LoaderOptions,
} from "./chunk-table";

export interface ImportOptions extends LoaderOptions {
  /** What to write for `import`. */
  importFunction: string;
  /** An expression for what stands before a chunk's file name. */
  base: string;
  /** Each chunk's whole specifier, where it is known now: the next bundler can follow only a literal. */
  specifiers?: readonly (readonly [id: string | number, specifier: string])[];
}

/** Loads chunks that are ES modules. */
export function importLoader(options: ImportOptions): string {
  return js`
    ${moduleInstaller(options)}
    ${options.onDemand && importChunk(options)}
    ${ensureHandler("j", options, "promises.push(installedChunks[chunkId] = installedChunks[chunkId] || load(chunkId));")}
  `;
}

const UNBUNDLED = "/* webpackIgnore: true */ /* @vite-ignore */";

// Browsers remember that an address failed, so each new attempt asks for another one.
// Nuxt rewrites `import(base + __webpack_require__.u(chunkId)).then`, up to the last `).then` before the next `+`.
function importChunk({ importFunction, base, specifiers = [] }: ImportOptions): string {
  const cases = specifiers.map(
    ([id, path]) => `case ${literal(id)}: return ${importFunction}(${literal(path)});`,
  );
  const known = js`
    switch (chunkId) {
      ${cases}
    }
  `;
  return js`
    var failures = { __proto__: null };
    var request = function(chunkId, url) {
      if (failures[chunkId]) {
        return ${importFunction}(${UNBUNDLED} url + (/\?/.test(url) ? "&" : "?") + "retry=" + failures[chunkId]);
      }
      ${cases.length > 0 && known}
    };
    var load = function(chunkId) {
      var base = ${base};
      var url = base + __webpack_require__.u(chunkId);
      var loading = request(chunkId, url);
      if (loading) return loading.then(installChunk, fail);
      return ${importFunction}(${UNBUNDLED} base + __webpack_require__.u(chunkId)).then(installChunk, fail);
      function fail(cause) {
        if (installedChunks[chunkId] === 0) return;
        installedChunks[chunkId] = undefined;
        failures[chunkId] = (failures[chunkId] || 0) + 1;
        var error = new Error();
        ${describeLoadError('"error"', "url")}
        error.message += "\n" + cause;
        error.cause = cause;
        throw error;
      }
    };
  `;
}

/** Takes chunks in the `module` format. The file of an entry installs itself, and exports something else. */
export function moduleInstaller(options: LoaderOptions): string {
  return js`
    ${chunkTable("j", options)}
    ${installFunction(options)}
    var installChunk = function(chunk) {
      if (chunk.__webpack_esm_ids__) {
        install(chunk.__webpack_esm_ids__, chunk.__webpack_esm_modules__, chunk.__webpack_esm_runtime__);
      }
    };
    ${options.installable && "__webpack_require__.C = installChunk;"}
  `;
}
