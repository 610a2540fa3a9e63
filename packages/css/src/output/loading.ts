import type { Chunk } from "@bundler/chunks";
import { RuntimeModule } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { js, literal, templates } from "@bundler/runtime-templates";
import { chunkHasCss } from "./files";
import { loadingHooksOf } from "./hooks";

const URL_OF_CHUNK = `${RuntimeGlobals.publicPath} + ${RuntimeGlobals.getChunkCssFilename}(chunkId)`;
const HINTS = [
  { rel: "prefetch", handlers: RuntimeGlobals.prefetchChunkHandlers, hook: "linkPrefetch" },
  { rel: "preload", handlers: RuntimeGlobals.preloadChunkHandlers, hook: "linkPreload" },
] as const;

/** Loads a chunk's style sheet with the chunk, by a `<link>` element. */
export class CssLoadingRuntimeModule extends RuntimeModule {
  static readonly getCompilationHooks = loadingHooksOf;

  constructor(private readonly isHot = false) {
    super("css loading", RuntimeModule.STAGE_ATTACH);
    this.dependentHash = isHot;
  }

  override generate(): string {
    const { chunk, chunkGraph } = this;
    const requirements = chunkGraph.getTreeRuntimeRequirements(chunk);
    const initial = chunk.getAllInitialChunks();
    const lazy = [...chunk.getAllAsyncChunks()].filter(
      (other) => !initial.has(other) && chunkHasCss(other, chunkGraph),
    );
    return js`
      if (typeof document == "undefined") return;
      var sheets = ${literal(Object.fromEntries(lazy.map(({ id }) => [id, 1])))};
      var loads = {};
      ${this.links()}
      ${this.isHot && this.hotUpdates(initial)}
      ${requirements.has(RuntimeGlobals.ensureChunkHandlers) && this.loader()}
      ${HINTS.map((hint) => requirements.has(hint.handlers) && this.hint(hint))}
    `;
  }

  private links(): string {
    const { uniqueName } = this.compilation.outputOptions;
    const create = js`
      var link = document.createElement("link");
      if (__webpack_require__.nc) link.setAttribute("nonce", __webpack_require__.nc);
      if (fetchPriority) link.setAttribute("fetchpriority", fetchPriority);
      ${uniqueName && `link.setAttribute("data-webpack", ${literal(`${uniqueName}:chunk-`)} + chunkId);`}
      link.rel = "stylesheet";
      link.href = url;
      ${this.crossOrigin()}
    `;
    const append = "if (needAttach) document.head.appendChild(link);";
    const insert = this.isHot ? `if (hmr) hmr.parentNode.insertBefore(link, hmr);\nelse ${append}` : append;
    return js`
      var findLink = function(url, rel) {
        return [].filter.call(document.getElementsByTagName("link"), function(link) {
          var href = link.getAttribute("data-href") || link.getAttribute("href");
          return link.rel == rel && href && (href == url || new URL(href, document.baseURI).href == new URL(url, document.baseURI).href);
        })[0];
      };
      var createLink = function(chunkId, url, fetchPriority) {
        ${loadingHooksOf(this.compilation).createStylesheet.call(create, this.chunk)}
        return link;
      };
      var insertLink = function(chunkId, link, needAttach, hmr) {
        ${loadingHooksOf(this.compilation).linkInsert.call(insert, this.chunk)}
      };
    `;
  }

  private crossOrigin(): string {
    return templates.loadScript.setCrossOrigin(
      "link",
      "href",
      this.compilation.outputOptions.crossOriginLoading,
    );
  }

  private loader(): string {
    return js`
      __webpack_require__.f.css = function(chunkId, promises, fetchPriority) {
        ${this.isHot && "state.wanted[chunkId] = true;"}
        if (sheets[chunkId] !== 1) return;
        promises.push(loads[chunkId] = loads[chunkId] || new Promise(function(resolve, reject) {
          var url = ${URL_OF_CHUNK};
          var found = findLink(url, "stylesheet");
          if (found && (found.sheet || document.readyState == "complete")) return resolve();
          var link = found || createLink(chunkId, url, fetchPriority);
          var finish = link.onload = link.onerror = function(event) {
            link.onload = link.onerror = null;
            clearTimeout(timer);
            if (event.type == "load") return resolve();
            loads[chunkId] = null;
            if (link.parentNode) link.parentNode.removeChild(link);
            var error = new Error("Loading css chunk " + chunkId + " failed.\n(" + event.type + ": " + url + ")");
            error.name = "ChunkLoadError";
            error.code = "CSS_CHUNK_LOAD_FAILED";
            error.type = event.type;
            error.request = link.href;
            error.event = event;
            reject(error);
          };
          var timer = setTimeout(finish.bind(null, { type: "timeout", target: link }), ${this.compilation.outputOptions.chunkLoadTimeout});
          insertLink(chunkId, link, !found);
        }));
      };
    `;
  }

  private hint({ rel, handlers, hook }: (typeof HINTS)[number]): string {
    const create = js`
      var link = document.createElement("link");
      if (__webpack_require__.nc) link.setAttribute("nonce", __webpack_require__.nc);
      link.rel = "${rel}";
      link.as = "style";
      link.href = url;
      ${this.crossOrigin()}
    `;
    return js`
      ${handlers}.s = function(chunkId) {
        if (sheets[chunkId] !== 1 || loads[chunkId]) return;
        var url = ${URL_OF_CHUNK};
        if (findLink(url, "preload") || findLink(url, "prefetch")) return;
        ${loadingHooksOf(this.compilation)[hook].call(create, this.chunk)}
        document.head.appendChild(link);
      };
    `;
  }

  /**
   * The code holds the hash of each sheet, so a hot update runs it again exactly when one has changed. It then compares
   * the hashes with those that it left. A new element goes in before the old one, which stays until it has loaded; the update waits for that.
   */
  private hotUpdates(initial: Set<Chunk>): string {
    const styled = [...this.chunk.getAllReferencedChunks()].filter((chunk) =>
      chunkHasCss(chunk, this.chunkGraph),
    );
    return js`
      var versions = ${literal(Object.fromEntries(styled.map((chunk) => [chunk.id, chunk.contentHash.css])))};
      var isUpdate = Object.keys(__webpack_require__.c).length > 0;
      var state = __webpack_require__.hmrS_css = __webpack_require__.hmrS_css || { versions: {}, urls: {}, wanted: {} };
      ${literal([...initial].map(({ id }) => id))}.forEach(function(chunkId) { state.wanted[chunkId] = true; });
      var drop = function(link) { if (link && link.parentNode) link.parentNode.removeChild(link); };
      Object.keys(state.versions).concat(Object.keys(versions)).forEach(function(chunkId) {
        var version = versions[chunkId];
        if (version == state.versions[chunkId]) return;
        var old = state.versions[chunkId] && findLink(__webpack_require__.p + state.urls[chunkId], "stylesheet");
        var isNew = !state.versions[chunkId] && state.wanted[chunkId];
        state.versions[chunkId] = version;
        if (!version) return drop(old);
        state.urls[chunkId] = ${RuntimeGlobals.getChunkCssFilename}(chunkId);
        if (!isUpdate || !(old || isNew)) return;
        var url = __webpack_require__.p + state.urls[chunkId];
        var link = createLink(chunkId, url + (url.indexOf("?") < 0 ? "?" : "&") + "hmr=" + version, old && old.getAttribute("fetchpriority"));
        link.setAttribute("data-href", url);
        var swapped = new Promise(function(resolve) {
          link.onload = link.onerror = function() { resolve(drop(old)); };
        });
        var hot = __webpack_require__.c[Object.keys(__webpack_require__.c)[0]].hot;
        hot.addStatusHandler(function wait() {
          hot.removeStatusHandler(wait);
          return swapped;
        });
        insertLink(chunkId, link, true, old);
      });
    `;
  }
}
