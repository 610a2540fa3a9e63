import { js, literal } from "@bundler/runtime-templates";
import type { Gathered } from "./pieces";
import { versionFunctions } from "./versions";

/** Chooses a version of each shared module: while its chunk loads, or at first use for one that an entry starts with. */
export function consumesCode({ table, byChunk, initial }: Gathered, warn: string): string {
  return js`
    ${versionFunctions()}
    var warn = ${warn};
    ${chooseFunction()}
    var wishes = ${table};
    var wishesByChunk = ${literal(byChunk)};
    var take = function(wish) {
      var offer = choose(wish);
      if (!offer) return wish.fallback();
      offer.loaded = 1;
      return offer.get();
    };
    var install = function(id, getFactory) {
      __webpack_require__.m[id] = function(module) {
        // The provider's own registry holds the exports, and a failure is not to be remembered.
        delete __webpack_require__.c[id];
        module.exports = getFactory()();
      };
    };
    ${initial.length > 0 && installInitial(initial)}
    __webpack_require__.f.consumes = function(chunkId, promises) {
      if (__webpack_require__.o(wishesByChunk, chunkId)) wishesByChunk[chunkId].forEach(function(id) {
        var wish = wishes[id];
        wish.loading = wish.loading || new Promise(function(resolve) {
          resolve(__webpack_require__.I(wish.scope));
        }).then(function() { return wish.factory || take(wish); }).then(function(factory) {
          install(id, function() { return factory; });
        }, function(error) {
          wish.loading = undefined;
          install(id, function() { throw error; });
        });
        promises.push(wish.loading);
      });
    };
  `;
}

/** Gives the offer to use, or nothing for the fallback. */
function chooseFunction(): string {
  return js`
    var choose = function(wish) {
      var scope = __webpack_require__.S[wish.scope];
      var offers = scope && __webpack_require__.o(scope, wish.key) ? scope[wish.key] : {};
      var versions = Object.keys(offers).filter(function(version) { return !wish.eager || offers[version].eager; });
      var newest = function(test) { return versions.filter(test).sort(compare).pop(); };
      var any = function() { return true; };
      var fits = function(version) { return !wish.range || satisfies(version, wish.range); };
      var refuse = function(text) {
        if (wish.strict) throw new Error(text);
        warn(text);
      };
      if (!versions.length) {
        if (wish.fallback) return;
        throw new Error("Shared module " + wish.key + " doesn't exist in shared scope " + wish.scope);
      }
      if (wish.singleton) {
        var only = newest(function(version) { return offers[version].loaded; }) || newest(any);
        if (!fits(only)) {
          refuse("Unsatisfied version " + only + " from " + offers[only].from + " of shared singleton module " +
            wish.key + " (required " + wish.required + ")");
        }
        return offers[only];
      }
      var best = newest(fits);
      if (best) return offers[best];
      if (wish.strict && wish.fallback) return;
      refuse("No satisfying version (" + wish.required + ") of shared module " + wish.key + " found in shared scope " +
        wish.scope + ".\nAvailable versions: " + versions.map(function(version) {
          return version + " from " + offers[version].from;
        }).join(", "));
      return offers[newest(any)];
    };
  `;
}

function installInitial(ids: Gathered["initial"]): string {
  return js`
    ${literal(ids)}.forEach(function(id) {
      var wish = wishes[id];
      install(id, function() {
        __webpack_require__.I(wish.scope);
        var factory = wish.factory || take(wish);
        if (typeof factory == "function") return wish.factory = factory;
        throw new Error("Shared module is not available for eager consumption: " + wish.key +
          ". Load the code that uses it with import(), or share it with eager: true.");
      });
    });
  `;
}
