import type { Chunk } from "@bundler/chunks";
import { type Compilation, pathToOutputFolder } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { js, literal } from "@bundler/runtime-templates";

/** Follows a chunk's id in the name of the update that holds all of it. */
export const WHOLE = "-whole";

/** How a runtime gets updates. Its code sets `hmrM`, and declares `download(id)`. */
export interface Transport {
  /** Where its chunk loader keeps the table of installed chunks. */
  table: string;
  needs: string[];
  code(): string;
}

const BY_FORMAT: Record<string, string> = { "array-push": "jsonp", commonjs: "require", module: "import" };

const TRANSPORTS: Record<string, (compilation: Compilation, chunk: Chunk) => Transport> = {
  jsonp: (compilation) => ({
    table: tableOf("jsonp"),
    needs: [RuntimeGlobals.publicPath, RuntimeGlobals.loadScript],
    code: () => scriptTransport(compilation, "__webpack_require__.l(url, ended);"),
  }),
  "import-scripts": (compilation) => {
    const { trustedTypes } = compilation.outputOptions;
    const load = `importScripts(${trustedTypes ? `${RuntimeGlobals.createScriptUrl}(url)` : "url"});\nended();`;
    return {
      table: tableOf("importScripts"),
      needs: [RuntimeGlobals.publicPath, ...(trustedTypes ? [RuntimeGlobals.createScriptUrl] : [])],
      code: () => scriptTransport(compilation, load),
    };
  },
  require: (compilation, chunk) => ({
    table: tableOf("require"),
    needs: [],
    code: () => requireTransport(compilation, chunk),
  }),
  "async-node": (compilation, chunk) => ({
    table: tableOf("readFileVm"),
    needs: [],
    code: () => readFileTransport(compilation, chunk),
  }),
  import: (compilation, chunk) => {
    const isRelative =
      (chunk.getEntryOptions()?.publicPath ?? compilation.outputOptions.publicPath) === "auto";
    const folder = () => literal(pathToOutputFolder(compilation, chunk, true));
    return {
      table: tableOf("module"),
      needs: isRelative ? [] : [RuntimeGlobals.publicPath],
      code: () =>
        importTransport(compilation, isRelative ? folder() : `(${RuntimeGlobals.publicPath} || ${folder()})`),
    };
  },
};

/** Updates travel as chunks do. Where no chunks are loaded, or a plugin loads them, their format decides. */
export function transportOf({ outputOptions }: Compilation, chunk: Chunk | undefined): string {
  const loading = chunk?.getEntryOptions()?.chunkLoading ?? outputOptions.chunkLoading;
  return loading && Object.hasOwn(TRANSPORTS, loading)
    ? loading
    : (BY_FORMAT[outputOptions.chunkFormat || ""] ?? "jsonp");
}

export function transportFor(compilation: Compilation, chunk: Chunk): Transport {
  return TRANSPORTS[transportOf(compilation, chunk)](compilation, chunk);
}

function tableOf(loader: string): string {
  return `${RuntimeGlobals.hmrRuntimeStatePrefix}_${loader}`;
}

/** An update calls a global function, which the runtimes of one page share. */
function scriptTransport({ runtimeTemplate, outputOptions }: Compilation, load: string): string {
  const callback = `${runtimeTemplate.globalObject}[${literal(outputOptions.hotUpdateGlobal)}]`;
  return js`
    __webpack_require__.hmrM = function() {
      if (typeof fetch == "undefined") throw new Error("Hot updates need fetch()");
      return fetch(__webpack_require__.p + __webpack_require__.hmrF()).then(function(response) {
        if (response.status == 404) return;
        if (!response.ok) throw new Error("Failed to fetch update manifest " + response.statusText);
        return response.json();
      });
    };
    var waiting = Object.create(null);
    var passOn = ${callback};
    ${callback} = function(id, moreFactories, extendRuntime) {
      if (waiting[id]) waiting[id]([moreFactories, extendRuntime]);
      if (passOn) passOn(id, moreFactories, extendRuntime);
    };
    function download(id) {
      return new Promise(function(resolve, reject) {
        var url = __webpack_require__.p + __webpack_require__.hu(id);
        var ended = function(event) {
          var error = new Error("Loading hot update chunk " + id + " failed.\n(" + url + ")");
          error.name = "ChunkLoadError";
          error.type = event && event.type != "load" ? event.type : "missing";
          error.request = url;
          if (waiting[id] === resolve) delete waiting[id];
          reject(error);
        };
        waiting[id] = resolve;
        ${load}
      });
    }
  `;
}

function requireTransport(compilation: Compilation, chunk: Chunk): string {
  return js`
    var folder = ${literal(pathToOutputFolder(compilation, chunk, true))};
    // Node would keep every update, and give the old content when a file's name is used again.
    function forget(file) {
      try {
        delete require.cache[require.resolve(folder + file)];
      } catch (neverWritten) {}
    }
    function requireOnce(file) {
      return Promise.resolve().then(function() {
        var exports = require(folder + file);
        forget(file);
        return exports;
      });
    }
    __webpack_require__.hmrC.require = function(chunkIds, removedChunks) {
      if (__webpack_require__.u) removedChunks.map(__webpack_require__.u).forEach(forget);
    };
    __webpack_require__.hmrM = function() {
      return requireOnce(__webpack_require__.hmrF()).then(null, function(error) {
        if (error.code != "MODULE_NOT_FOUND" && error.code != "ENOENT") throw error;
      });
    };
    function download(id) {
      return requireOnce(__webpack_require__.hu(id)).then(function(chunk) { return [chunk.modules, chunk.runtime]; });
    }
  `;
}

function readFileTransport(compilation: Compilation, chunk: Chunk): string {
  const builtin = (name: string) =>
    `require(${compilation.runtimeTemplate.renderNodePrefixForCoreModule(name)})`;
  return js`
    function pathOf(file) {
      return ${builtin("path")}.join(__dirname, ${literal(pathToOutputFolder(compilation, chunk, true))} + file);
    }
    function read(path) {
      return new Promise(function(resolve, reject) {
        ${builtin("fs")}.readFile(path, "utf-8", function(error, text) { error ? reject(error) : resolve(text); });
      });
    }
    __webpack_require__.hmrM = function() {
      return read(pathOf(__webpack_require__.hmrF())).then(JSON.parse, function(error) {
        if (error.code != "ENOENT") throw error;
      });
    };
    function download(id) {
      var path = pathOf(__webpack_require__.hu(id));
      return read(path).then(function(code) {
        var chunk = {};
        var run = ${builtin("vm")}.runInThisContext("(function(exports, require, __dirname, __filename) {" + code + "\n})", path);
        run(chunk, require, ${builtin("path")}.dirname(path), path);
        return [chunk.modules, chunk.runtime];
      });
    }
  `;
}

function importTransport({ outputOptions }: Compilation, base: string): string {
  return js`
    // An address that failed once fails for good, so each new attempt asks for another.
    var failures = Object.create(null);
    function importFile(file) {
      var url = ${base} + file;
      if (failures[file]) url += (/\?/.test(url) ? "&" : "?") + "retry=" + failures[file];
      return ${outputOptions.importFunctionName}(/* webpackIgnore: true */ url).then(null, function(error) {
        failures[file] = (failures[file] || 0) + 1;
        throw error;
      });
    }
    __webpack_require__.hmrM = function() {
      // A failed import doesn't say whether the file is missing.
      return importFile(__webpack_require__.hmrF()).then(function(manifest) { return manifest["default"]; }, function() {});
    };
    function download(id) {
      return importFile(__webpack_require__.hu(id)).then(function(chunk) {
        return [chunk.__webpack_esm_modules__, chunk.__webpack_esm_runtime__];
      });
    }
  `;
}
