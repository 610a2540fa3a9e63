import { js } from "./js";
import { literal } from "./text";

export interface AutoPublicPath {
  /** The path from the script's folder to the output folder, such as `../`. */
  undoPath: string;
  /** In an ES module, what to write for `import.meta`. */
  importMeta?: string;
  /** An expression for the global object. */
  global: string;
}

/** Sets `p` from the address of the running script. */
export function autoPublicPath({ undoPath, importMeta, global }: AutoPublicPath): string {
  return js`
    ${importMeta ? `var address = ${importMeta}.url;` : classicScriptAddress(global)}
    if (!address) throw new Error("The script's own address is unknown here. Set output.publicPath.");
    __webpack_require__.p = address.replace(/^blob:|[?#].*$/g, "").replace(/[^\/]*$/, ${literal(undoPath)});
  `;
}

// An element with name="currentScript" hides the document's own property, and could point anywhere.
function classicScriptAddress(global: string): string {
  return js`
    var scope = ${global};
    var page = scope.document;
    var address = scope.importScripts && scope.location + "";
    if (!address && page) {
      var current = page.currentScript;
      if (current && String(current.tagName).toUpperCase() == "SCRIPT") address = current.src;
      if (!address) {
        var scripts = page.getElementsByTagName("script");
        for (var at = scripts.length; at-- && !/^https?:/.test(address); ) address = scripts[at].src;
      }
    }
  `;
}

/** Expressions for the address against which `new URL()` resolves, by where the code runs. */
export const baseUri = {
  page: (): string => '(typeof document != "undefined" && document.baseURI) || self.location.href',
  worker: (undoPath: string): string => `self.location + ${literal(undoPath ? `/../${undoPath}` : "")}`,
  module: (importMeta: string, undoPath: string): string =>
    `new URL(${literal(undoPath || "./")}, ${importMeta}.url)`,
  node: (urlModule: string, undoPath: string): string =>
    `require(${urlModule}).pathToFileURL(${undoPath ? `__dirname + ${literal(`/${undoPath}`)}` : "__filename"})`,
};

/** `U` stands in for `URL` where addresses must stay relative, as in rendering on a server. */
export function relativeUrl(): string {
  return js`
    __webpack_require__.U = function RelativeURL(address) {
      var parsed = new URL(address, "x:/");
      var text = function() { return address; };
      var fields = { href: address, pathname: address.split(/[?#]/)[0], origin: "", protocol: "" };
      fields.toString = fields.toJSON = text;
      for (var inherited in parsed) {
        if (!(inherited in fields)) fields[inherited] = parsed[inherited];
      }
      for (var name in fields) {
        Object.defineProperty(this, name, { value: fields[name], enumerable: true, configurable: true });
      }
    };
    __webpack_require__.U.prototype = URL.prototype;
  `;
}

/** `wc` is the global `Worker`, or Node's where there is none. */
export function workerConstructor(inModule: boolean): string {
  const load = inModule ? "process.getBuiltinModule" : "require";
  return `__webpack_require__.wc = typeof Worker != "undefined" ? Worker : ${load}("worker_threads").Worker;`;
}
