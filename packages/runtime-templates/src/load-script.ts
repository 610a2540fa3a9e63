import { js } from "./js";
import { literal } from "./text";

export interface ScriptElement {
  scriptType?: string | false;
  charset?: boolean;
  /** Tells this build's script elements from those of others on the page. */
  uniqueName?: string;
  crossOrigin?: string | false;
  fetchPriority?: boolean;
  trustedTypes?: boolean;
}

/** Statements that make `script` for `url`. Plugins add to them, and may use `key` and `chunkId`. */
export function createScript(options: ScriptElement): string {
  return js`
    script = document.createElement("script");
    ${options.scriptType && `script.type = ${literal(options.scriptType)};`}
    ${options.charset && 'script.charset = "utf-8";'}
    if (__webpack_require__.nc) script.setAttribute("nonce", __webpack_require__.nc);
    ${options.uniqueName && `if (key) script.setAttribute("data-webpack", ${dataWebpackValue(options.uniqueName)});`}
    ${options.fetchPriority && 'if (fetchPriority) script.setAttribute("fetchpriority", fetchPriority);'}
    script.src = ${options.trustedTypes ? "__webpack_require__.tu(url)" : "url"};
    ${setCrossOrigin("script", "src", options.crossOrigin)}
  `;
}

function dataWebpackValue(uniqueName: string): string {
  return `${literal(`${uniqueName}:`)} + key`;
}

export function setCrossOrigin(element: string, attribute: string, mode: string | false | undefined): string {
  if (!mode) return "";
  const assignment = `${element}.crossOrigin = ${literal(mode)};`;
  if (mode === "use-credentials") return assignment;
  return `if (${element}.${attribute}.indexOf(window.location.origin + "/") != 0) ${assignment}`;
}

export interface LoadScript {
  /** The result of `createScript`. */
  create: string;
  uniqueName?: string;
  /** Milliseconds. */
  timeout: number;
}

/** `l(url, done, key, chunkId, fetchPriority)` runs a script, or waits for the page's own element for it. */
export function loadScript({ create, uniqueName, timeout }: LoadScript): string {
  const isMarked =
    uniqueName && ` || element.getAttribute("data-webpack") == ${dataWebpackValue(uniqueName)}`;
  return js`
    var listeners = {};
    __webpack_require__.l = function(url, done, key, chunkId, fetchPriority) {
      if (listeners[url]) return void listeners[url].push(done);
      var script = key !== undefined && [].filter.call(document.getElementsByTagName("script"), function(element) {
        return element.getAttribute("src") == url${isMarked};
      })[0];
      var isNew = !script;
      if (isNew) {
        ${create}
      }
      listeners[url] = [done];
      var finish = function(earlierHandler, event) {
        var waiting = listeners[url] || [];
        delete listeners[url];
        clearTimeout(timer);
        script.onerror = script.onload = null;
        if (script.parentNode) script.parentNode.removeChild(script);
        waiting.forEach(function(listener) { listener(event); });
        if (earlierHandler) return earlierHandler(event);
      };
      var timer = setTimeout(finish.bind(null, null, { type: "timeout", target: script }), ${timeout});
      script.onerror = finish.bind(null, script.onerror);
      script.onload = finish.bind(null, script.onload);
      if (isNew) document.head.appendChild(script);
    };
  `;
}

export interface TrustedTypesPolicy {
  policyName: string;
  /** Whether the page goes on with plain strings if it may not create the policy. */
  continueOnFailure: boolean;
  script: boolean;
  scriptUrl: boolean;
}

/** `tt()` gives the Trusted Types policy, or a stand-in where the browser has none. */
export function trustedTypesPolicy(options: TrustedTypesPolicy): string {
  const name = literal(options.policyName);
  const create = `policy = trustedTypes.createPolicy(${name}, policy);`;
  const tryToCreate = js`
    try {
      ${create}
    } catch (refusal) {
      console.warn(${literal(`Could not create trusted-types policy ${name}`)});
    }
  `;
  return js`
    var policy;
    __webpack_require__.tt = function() {
      if (policy) return policy;
      policy = {
        ${options.script && "createScript: function(code) { return code; },"}
        ${options.scriptUrl && "createScriptURL: function(url) { return url; }"}
      };
      if (typeof trustedTypes != "undefined" && trustedTypes.createPolicy) {
        ${options.continueOnFailure ? tryToCreate : create}
      }
      return policy;
    };
  `;
}

/** Sets `target` to a function that passes a string through a method of the policy, if there is one. */
export function trustedValue(target: string, method: string | false): string {
  const value = method ? `__webpack_require__.tt().${method}(text)` : "text";
  return `${target} = function(text) { return ${value}; };`;
}
