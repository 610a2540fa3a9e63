import { isOneOf } from "./chunk-filename";
import { js } from "./js";
import { setCrossOrigin } from "./load-script";
import type { Id } from "./startup";
import { literal } from "./text";

export type Hint = "prefetch" | "preload";

/** For each hint: the function that gives it for a chunk, and the table of that function's handlers. */
const NAMES = {
  prefetch: { give: "__webpack_require__.E", handlers: "__webpack_require__.F" },
  preload: { give: "__webpack_require__.G", handlers: "__webpack_require__.H" },
};

export function hintFunction(hint: Hint): string {
  const { give, handlers } = NAMES[hint];
  return js`
    ${handlers} = {};
    ${give} = function(chunkId) {
      Object.keys(${handlers}).forEach(function(kind) { ${handlers}[kind](chunkId); });
    };
  `;
}

/** Hints at the children of a chunk: preloads start with the chunk's own load, and prefetches after it. */
export function hintTrigger(hint: Hint, childrenByChunk: Record<Id, readonly Id[]>): string {
  const give = js`
    var children = childrenByChunk[chunkId];
    if (Array.isArray(children)) children.forEach(function(child) { ${NAMES[hint].give}(child); });
  `;
  const giveAfterLoad = js`
    Promise.all(promises).then(function() {
      ${give}
    }, function() {});
  `;
  return js`
    var childrenByChunk = ${literal(childrenByChunk)};
    __webpack_require__.f.${hint} = function(chunkId, promises) {
      ${hint === "preload" ? give : giveAfterLoad}
    };
  `;
}

/** Prefetches an entry's children once its chunks are there and it has run. */
export function prefetchAtStartup(
  groups: readonly { after: readonly Id[]; chunkIds: readonly Id[] }[],
): string {
  return js`
    ${groups.map(
      ({ after, chunkIds }) => js`
        __webpack_require__.O(0, ${literal(after)}, function() {
          ${literal(chunkIds)}.forEach(function(chunkId) { __webpack_require__.E(chunkId); });
        }, 5);
      `,
    )}
  `;
}

export interface LinkElement {
  hint: Hint;
  /** Whether the chunk is run as an ES module. */
  module: boolean;
  scriptType?: string | false;
  charset?: boolean;
  crossOrigin?: string | false;
}

/** Statements that make `link` for `chunkId`. Plugins add to them. */
export function createLink({ hint, module, scriptType, charset, crossOrigin }: LinkElement): string {
  const isPreload = hint === "preload";
  const rel = isPreload && module ? "modulepreload" : hint;
  return js`
    var link = document.createElement("link");
    ${isPreload && !module && scriptType && `link.type = ${literal(scriptType)};`}
    ${charset && 'link.charset = "utf-8";'}
    if (__webpack_require__.nc) link.setAttribute("nonce", __webpack_require__.nc);
    link.rel = ${literal(rel)};
    ${rel !== "modulepreload" && 'link.as = "script";'}
    link.href = __webpack_require__.p + __webpack_require__.u(chunkId);
    ${isPreload ? setCrossOrigin("link", "href", crossOrigin) : crossOrigin && `link.crossOrigin = ${literal(crossOrigin)};`}
  `;
}

const SKIP_KNOWN_LINK = js`
  if ([].some.call(document.getElementsByTagName("link"), function(other) {
    return other.href == link.href && /preload|prefetch/.test(other.rel);
  })) return;
`;

/** Statements that add a `<link>` for each file: the code of its URL, and the element's other attributes. */
export function fileHints(
  links: readonly [url: string, attributes: Record<string, unknown>][],
  dedupe?: boolean,
): string {
  return js`
    if (typeof document != "undefined") [
      ${links.map(([url, attributes]) => `[${url}, ${literal(attributes)}],`)}
    ].forEach(function(hint) {
      var link = document.createElement("link");
      var nonce = __webpack_require__.nc || document.currentScript && document.currentScript.nonce;
      if (nonce) link.setAttribute("nonce", nonce);
      for (var name in hint[1]) {
        if (name == "fetchpriority") link.setAttribute(name, hint[1][name]);
        else link[name] = hint[1][name];
      }
      link.href = hint[0];
      ${dedupe && SKIP_KNOWN_LINK}
      document.head.appendChild(link);
    });
  `;
}

/** The handler that hints at a chunk's script, once. It stands beside a loader, whose table it marks with `null`. */
export function scriptHintHandler(
  hint: Hint,
  create: string,
  withoutScript: readonly Id[],
  dedupe?: boolean,
): string {
  return js`
    ${NAMES[hint].handlers}.j = function(chunkId) {
      if (typeof document == "undefined" || installedChunks[chunkId] !== undefined) return;
      ${withoutScript.length > 0 && `if (${isOneOf(withoutScript)}) return;`}
      installedChunks[chunkId] = null;
      ${create}
      ${dedupe && SKIP_KNOWN_LINK}
      document.head.appendChild(link);
    };
  `;
}
