import { js } from "@bundler/runtime-templates";

/** Gives each module its `hot` object, and a `require` that notes who requires whom. */
export const MODULE_API = js`
  var cache = __webpack_require__.c;
  var handedOver = __webpack_require__.hmrD = Object.create(null);
  // Set just before a module is required: who requires it, and whether it is an entry all the same.
  var arrival;

  __webpack_require__.i.push(function(options) {
    var module = options.module;
    var known = arrival && arrival.id == options.id && arrival;
    arrival = undefined;
    module.parents = known ? known.parents : [];
    module.children = [];
    module.hot = createHot(options.id, module, !known || known.main);
    options.require = createRequire(options.id, module);
  });

  // Every module's require function has the properties of the real one, and passes writes on to it.
  var shared = Object.create(__webpack_require__);
  var properties = {};
  var isShared = false;
  function shareProperties() {
    Object.keys(__webpack_require__).forEach(function(name) {
      if (!properties[name]) Object.defineProperty(shared, name, properties[name] = {
        configurable: true,
        enumerable: true,
        get: function() { return name == "e" ? tracked(__webpack_require__.e) : __webpack_require__[name]; },
        set: function(value) { __webpack_require__[name] = value; }
      });
    });
    isShared = true;
  }

  // It is bound to the function of the moment, since a module may put a wrapper around what it has read.
  function tracked(ensureChunk) {
    return function(chunkId, priority) { return trackLoad(ensureChunk(chunkId, priority)); };
  }

  function createRequire(id, module) {
    var require = function(childId) {
      var child = cache[childId];
      if (!module.hot.active) {
        console.warn("[HMR] unexpected require(" + childId + ") from disposed module " + id);
        arrival = child ? undefined : { id: childId, parents: [] };
      } else {
        if (!child) arrival = { id: childId, parents: [id] };
        else if (child.parents && child.parents.lastIndexOf(id) < 0) child.parents.push(id);
        if (module.children.indexOf(childId) < 0) module.children.push(childId);
      }
      return __webpack_require__(childId);
    };
    // Inheriting is quicker, but a plugin that wraps this function in turn copies only its own properties.
    var isWrapped = __webpack_require__.i.length > 1;
    if (!isShared || isWrapped || status != "idle") shareProperties();
    return isWrapped ? Object.defineProperties(require, properties) : Object.setPrototypeOf(require, shared);
  }

  function withoutItem(list, item) {
    var index = list.indexOf(item);
    if (index >= 0) list.splice(index, 1);
  }

  // One request in a list may have become several ids.
  function listOf(ids) {
    return [].concat.apply([], [].concat(ids));
  }

  function createHot(id, module, main) {
    var onDispose = function(handler) { hot._disposeHandlers.push(handler); };
    var hot = {
      active: true,
      data: handedOver[id],
      accept: function(ids, callback, onError) {
        if (ids === undefined || typeof ids == "function") return void (hot._selfAccepted = ids || true);
        callback = callback || function() {};
        listOf(ids).forEach(function(accepted) {
          hot._acceptedDependencies[accepted] = callback;
          hot._acceptedErrorHandlers[accepted] = onError;
        });
      },
      decline: function(ids) {
        if (ids === undefined) hot._selfDeclined = true;
        else listOf(ids).forEach(function(declined) { hot._declinedDependencies[declined] = true; });
      },
      dispose: onDispose,
      addDisposeHandler: onDispose,
      removeDisposeHandler: function(handler) { withoutItem(hot._disposeHandlers, handler); },
      invalidate: function() {
        hot._selfInvalidated = true;
        invalidate(id);
      },
      check: check,
      apply: apply,
      status: statusOrListen,
      addStatusHandler: statusOrListen,
      removeStatusHandler: removeStatusHandler,
      // Loaders' runtimes read these by webpack's names.
      _main: !!main,
      _selfAccepted: false,
      _selfDeclined: false,
      _selfInvalidated: false,
      _acceptedDependencies: Object.create(null),
      _acceptedErrorHandlers: Object.create(null),
      _declinedDependencies: Object.create(null),
      _disposeHandlers: [],
      _requireSelf: function() {
        arrival = cache[id] ? undefined : { id: id, parents: module.parents.slice(), main: main };
        return __webpack_require__(id);
      }
    };
    return hot;
  }
`;
