import { js } from "./js";
import { literal } from "./text";

/** A module's part in setting up a share scope, which it gives as the code generation data `share-init`. */
export interface ShareInit {
  scope: string;
  /** Offers come first, so that the remotes find them. */
  role: "offer" | "remote";
  /** A call of `register(key, version, get, eager)` or of `initContainer(moduleIds)`. */
  code: string;
}

/** The code of a function that shows a warning. */
export function warnFunction(silent: boolean | undefined): string {
  return silent
    ? "function() {}"
    : 'function(text) { if (typeof console != "undefined") console.warn(text); }';
}

/**
 * `S` holds the share scopes, as `S[scope][key][version] = { get, from, eager, loaded }`, which is also how webpack's
 * builds lay them out. `I(scope, visited)` adds this build's modules to one and has its remotes add theirs. It gives
 * a promise if a remote has to be waited for. `visited` ends the calls between containers that use each other.
 */
export function shareScopesCode(inits: readonly ShareInit[], uniqueName: string, warn: string): string {
  const cases = [...new Set(inits.map(({ scope }) => scope))].map(
    (scope) => js`
      if (name === ${literal(scope)}) {
        ${inits.filter((init) => init.scope === scope).map(({ code }) => code)}
      }
    `,
  );
  const has = (role: ShareInit["role"]): boolean => inits.some((init) => init.role === role);
  return js`
    __webpack_require__.S = __webpack_require__.S || {};
    var results = Object.create(null);
    var tokens = Object.create(null);
    __webpack_require__.I = function(name, visited) {
      var token = tokens[name] = tokens[name] || {};
      visited = visited || [];
      if (visited.indexOf(token) >= 0) return;
      visited.push(token);
      if (results[name]) return results[name];
      if (!__webpack_require__.o(__webpack_require__.S, name)) __webpack_require__.S[name] = {};
      var scope = __webpack_require__.S[name];
      var waits = [];
      ${has("offer") && registerFunction(uniqueName)}
      ${has("remote") && initContainerFunction(warn)}
      ${cases}
      if (!waits.length) return results[name] = 1;
      return results[name] = Promise.all(waits).then(function() { return results[name] = 1; });
    };
  `;
}

// Where two builds offer one version, all must agree on the same copy whatever the order in which they load.
function registerFunction(uniqueName: string): string {
  return js`
    var register = function(key, version, get, eager) {
      var from = ${literal(uniqueName)};
      var versions = scope[key] = __webpack_require__.o(scope, key) ? scope[key] : {};
      var rival = versions[version];
      var wins = !rival || !rival.loaded && (!eager != !rival.eager ? eager : from > rival.from);
      if (wins) versions[version] = { get: get, from: from, eager: eager };
    };
  `;
}

// A remote that is down must not keep the others, or the host, from working.
function initContainerFunction(warn: string): string {
  return js`
    var initContainer = function(ids) {
      var fail = function(error) {
        delete __webpack_require__.c[ids[0]];
        __webpack_require__.I.missedOne = true;
        if (ids.length > 1) return initContainer(ids.slice(1));
        (${warn})("Initialization of sharing external failed: " + error);
      };
      var init = function(container) {
        if (!container && ids.length > 1) return fail();
        return container && container.init && container.init(scope, visited);
      };
      var result;
      try {
        var container = __webpack_require__(ids[0]);
        result = container && container.then ? container.then(init) : init(container);
      } catch (error) {
        return fail(error);
      }
      if (result && result.then) waits.push(result = result.then(null, fail));
      return result;
    };
  `;
}
