import { js } from "./js";

export function hasOwnProperty(): string {
  return js`
    __webpack_require__.o = function(object, key) { return Object.prototype.hasOwnProperty.call(object, key); };
  `;
}

/** `d(exports, getters)` adds live bindings. One that is already there stays. */
export function definePropertyGetters(): string {
  return js`
    __webpack_require__.d = function(target, getters) {
      for (var name in getters) {
        if (__webpack_require__.o(getters, name) && !__webpack_require__.o(target, name)) {
          Object.defineProperty(target, name, { enumerable: true, get: getters[name] });
        }
      }
    };
  `;
}

/** `r(exports)` marks the exports of an ES module. */
export function makeNamespaceObject({ symbol }: { symbol: boolean }): string {
  const guard = !symbol && 'if (typeof Symbol != "undefined" && Symbol.toStringTag) ';
  return js`
    __webpack_require__.r = function(target) {
      ${guard}Object.defineProperty(target, Symbol.toStringTag, { value: "Module" });
      Object.defineProperty(target, "__esModule", { value: true });
    };
  `;
}

/**
 * `fe(target, source, skipped)` is `export *` in a cycle. The source may not have found all its own names yet, so
 * each name that it gains later is passed on too.
 */
export function followExports(): string {
  return js`
    __webpack_require__.fe = (function(links) {
      var copy = function(link) {
        var gained = false;
        Object.keys(Object(link.source)).forEach(function(name) {
          if (link.skipped.indexOf(name) >= 0 || __webpack_require__.o(link.target, name)) return;
          Object.defineProperty(link.target, name, { enumerable: true, get: function() { return link.source[name]; } });
          gained = true;
        });
        if (gained) links.forEach(function(other) { if (other.source === link.target) copy(other); });
      };
      return function(target, source, skipped) {
        copy(links[links.length] = { target: target, source: source, skipped: skipped });
      };
    })([]);
  `;
}

/** `io(options)` gives a promise that fails if the second argument of `import()` is not what the language allows. */
export function checkImportOptions(): string {
  return js`
    __webpack_require__.io = function(options) {
      var check = function(valid) { if (!valid) throw new TypeError("The options of import() are invalid"); };
      return new Promise(function(resolve) {
        check(options === undefined || Object(options) === options);
        var attributes = options && options["with"];
        check(attributes === undefined || Object(attributes) === attributes);
        Object.keys(attributes || {}).forEach(function(key) { check(typeof attributes[key] == "string"); });
        resolve();
      });
    };
  `;
}

/** `rs(exports)` takes the prototype from a namespace that has all its exports, and closes it to others. */
export function sealNamespaceObject(): string {
  return js`
    __webpack_require__.rs = function(target) { Object.preventExtensions(Object.setPrototypeOf(target, null)); };
  `;
}

/** `dn(value)` names a function that was declared as an anonymous default export. */
export function setAnonymousDefaultName(): string {
  return js`
    __webpack_require__.dn = function(value) { Object.defineProperty(value, "name", { value: "default" }); };
  `;
}

/** `n(exports)` gives a function that reads the default import of a module of unknown kind; so does its `a`. */
export function compatGetDefaultExport(): string {
  return js`
    __webpack_require__.n = function(value) {
      var read = value && value.__esModule
        ? function() { return value["default"]; }
        : function() { return value; };
      __webpack_require__.d(read, { a: read });
      return read;
    };
  `;
}

/**
 * `t(value, mode)` gives a namespace whose default export is the value. The bits of `mode` are 1: the value is the id
 * of a module; 2: its properties become exports; 4: a namespace stays as it is; 8: anything does; 16: a promise does.
 */
export function createFakeNamespaceObject(): string {
  return js`
    __webpack_require__.t = function(value, mode) {
      if (mode & 1) value = this(value);
      if (mode & 8) return value;
      var isObject = value && typeof value == "object";
      if (isObject && (mode & 4 && value.__esModule || mode & 16 && typeof value.then == "function")) return value;
      var namespace = Object.create(null);
      var getters = Object.create(null);
      var builtIn = [null, Object.prototype, Array.prototype, Function.prototype];
      if (mode & 2 && (isObject || typeof value == "function")) {
        for (var owner = value; builtIn.indexOf(owner) < 0; owner = Object.getPrototypeOf(owner)) {
          Object.getOwnPropertyNames(owner).forEach(function(name) {
            getters[name] = function() { return value[name]; };
          });
        }
      }
      getters["default"] = function() { return value; };
      __webpack_require__.r(namespace);
      __webpack_require__.d(namespace, getters);
      return namespace;
    };
  `;
}

/** `hmd(module)` is the `module` that an ES module sees. */
export function esmModuleDecorator(): string {
  return js`
    __webpack_require__.hmd = function(original) {
      var view = Object.create(original);
      view.children = view.children || [];
      return Object.defineProperty(view, "exports", {
        enumerable: true,
        set: function() {
          throw new Error("ES Modules may not assign module.exports. Use an export statement in " + view.id);
        }
      });
    };
  `;
}

/** `nmd(module)` adds the fields that Node's `module` has. */
export function nodeModuleDecorator(): string {
  return js`
    __webpack_require__.nmd = function(module) {
      module.children = module.children || [];
      module.paths = [];
      return module;
    };
  `;
}

/** `g` is the global object. */
export function globalObject(options: { globalThis: boolean }): string {
  if (options.globalThis) return "__webpack_require__.g = globalThis;";
  return js`
    __webpack_require__.g = (function() {
      if (typeof globalThis == "object") return globalThis;
      try {
        return this || Function("return this")();
      } catch (forbidden) {
        // A content security policy forbids making functions from text.
        return typeof window == "object" ? window : self;
      }
    })();
  `;
}
