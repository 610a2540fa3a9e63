import { js } from "./js";
import { literal } from "./text";

export interface RequireOptions {
  /** Whether modules read `module.id` and `module.loaded`. */
  moduleId?: boolean;
  moduleLoaded?: boolean;
  /** Whether a module reads its exports through `this`. */
  thisAsExports?: boolean;
  /** The id of a module whose `this` is the global object, and the code for that object. */
  globalThisIn?: { id: string | number; object: string };
  /** Whether the handlers in `__webpack_require__.i` may change how a module is run. */
  intercepted?: boolean;
  /** What a second request for a module that threw does: run it again, or throw the same error. */
  afterError?: "retry" | "rethrow";
  /** Whether an id without a factory gets a message of its own. */
  explainMissing?: boolean;
}

/** The body of `function __webpack_require__(moduleId)`. */
export function requireBody(options: RequireOptions): string {
  return js`
    var cachedModule = __webpack_module_cache__[moduleId];
    if (cachedModule !== undefined) {
      ${options.afterError === "rethrow" && 'if ("error" in cachedModule) throw cachedModule.error;'}
      return cachedModule.exports;
    }
    var module = __webpack_module_cache__[moduleId] = {
      ${options.moduleId && "id: moduleId,"}
      ${options.moduleLoaded && "loaded: false,"}
      exports: {}
    };
    ${withErrorHandling(runFactory(options), options.afterError)}
    ${options.moduleLoaded && "module.loaded = true;"}
    return module.exports;
  `;
}

function runFactory({
  intercepted,
  thisAsExports,
  explainMissing,
  globalThisIn: script,
}: RequireOptions): string {
  const self = `${script ? `moduleId === ${literal(script.id)} ? ${script.object} : ` : ""}module.exports`;
  if (intercepted) {
    return js`
      var execOptions = {
        id: moduleId,
        module: module,
        factory: __webpack_modules__[moduleId],
        require: __webpack_require__
      };
      __webpack_require__.i.forEach(function(intercept) { intercept(execOptions); });
      ${explainMissing && throwUnless("execOptions.factory")}
      module = execOptions.module;
      execOptions.factory.call(${self}, module, module.exports, execOptions.require);
    `;
  }
  const call = thisAsExports ? `.call(${self}, ` : "(";
  return js`
    ${explainMissing && throwUnless("__webpack_modules__[moduleId]")}
    __webpack_modules__[moduleId]${call}module, module.exports, __webpack_require__);
  `;
}

function throwUnless(factory: string): string {
  return js`
    if (!${factory}) {
      delete __webpack_module_cache__[moduleId];
      var missing = new Error("Cannot find module '" + moduleId + "'");
      missing.code = "MODULE_NOT_FOUND";
      throw missing;
    }
  `;
}

function withErrorHandling(code: string, afterError: RequireOptions["afterError"]): string {
  if (afterError === "rethrow") {
    return js`
      try {
        ${code}
      } catch (error) {
        module.error = error;
        throw error;
      }
    `;
  }
  if (afterError === "retry") {
    // With a `catch`, a debugger would stop here instead of where the error was thrown.
    return js`
      var failed = true;
      try {
        ${code}
        failed = false;
      } finally {
        if (failed) delete __webpack_module_cache__[moduleId];
      }
    `;
  }
  return code;
}
