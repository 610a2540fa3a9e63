import { js } from "@bundler/runtime-templates";

/** Climbs from a changed module through its parents, until each path ends at a module that accepts it. */
const TRACE = js`
  function addOnce(list, item) {
    if (list.indexOf(item) < 0) list.push(item);
  }

  function trace(changedId) {
    var chains = Object.create(null);
    var outdated = [changedId];
    var acceptors = {};
    chains[changedId] = [changedId];
    for (var i = 0; i < outdated.length; i++) {
      var id = outdated[i], chain = chains[id], module = cache[id];
      if (!module || !module.hot || (module.hot._selfAccepted && !module.hot._selfInvalidated)) continue;
      if (module.hot._selfDeclined) return { type: "self-declined", chain: chain, moduleId: id };
      if (module.hot._main) return { type: "unaccepted", chain: chain, moduleId: id };
      for (var j = 0; j < module.parents.length; j++) {
        var parentId = module.parents[j], parent = cache[parentId];
        if (!parent) continue;
        if (parent.hot._declinedDependencies[id]) {
          return { type: "declined", chain: chain.concat(parentId), moduleId: id, parentId: parentId };
        }
        if (chains[parentId]) continue;
        if (parent.hot._acceptedDependencies[id]) addOnce(acceptors[parentId] = acceptors[parentId] || [], id);
        else {
          delete acceptors[parentId];
          chains[parentId] = chain.concat(parentId);
          outdated.push(parentId);
        }
      }
    }
    return { type: "accepted", moduleId: changedId, outdatedModules: outdated, outdatedDependencies: acceptors };
  }

  function refusal(event) {
    var cause = event.type == "unaccepted" ? event.chain[0] + " is not accepted"
      : event.type == "declined" ? "of declined dependency: " + event.moduleId + " in " + event.parentId
      : "of self decline: " + event.moduleId;
    var error = new Error("Aborted because " + cause + "\nUpdate propagation: " + event.chain.join(" -> "));
    error.event = event;
    return error;
  }
`;

const PLAN = js`
  function planUpdate(options) {
    var taken = update;
    var plan = { update: taken, options: options, factories: Object.create(null), outdated: [], acceptors: {} };
    var listed = Object.create(null);
    var outdate = function(id) {
      if (!listed[id]) plan.outdated.push(id);
      listed[id] = true;
    };
    var notify = function(name, event) { if (options[name]) options[name](event); };
    update = undefined;
    for (var id in taken.factories) {
      var event = taken.factories[id] ? trace(id) : { type: "disposed", moduleId: id };
      if (event.type == "disposed") {
        notify("onDisposed", event);
        outdate(id);
        plan.factories[id] = removedFactory(id);
      } else if (event.type == "accepted") {
        notify("onAccepted", event);
        event.outdatedModules.forEach(outdate);
        plan.factories[id] = taken.factories[id];
        for (var parentId in event.outdatedDependencies) {
          var accepted = plan.acceptors[parentId] = plan.acceptors[parentId] || [];
          event.outdatedDependencies[parentId].forEach(addOnce.bind(null, accepted));
        }
      } else {
        var unaccepted = event.type == "unaccepted";
        notify(unaccepted ? "onUnaccepted" : "onDeclined", event);
        if (!options[unaccepted ? "ignoreUnaccepted" : "ignoreDeclined"]) return { error: refusal(event) };
      }
    }
    plan.selfAccepted = plan.outdated.filter(function(id) {
      var hot = cache[id] && cache[id].hot;
      return hot && hot._selfAccepted && !hot._selfInvalidated && taken.factories[id] !== false;
    }).map(function(id) { return { id: id, hot: cache[id].hot }; });
    return { dispose: disposeOutdated.bind(null, plan), apply: applyPlan.bind(null, plan) };
  }

  function removedFactory(id) {
    var factory = function() { console.warn("[HMR] unexpected require(" + id + ") to disposed module"); };
    factory.removed = true;
    return factory;
  }
`;

const DISPOSE = js`
  // An id is a number in one list and a key in another, hence the loose comparison.
  function unlink(ids, id) {
    for (var i = ids.length; i--; ) if (ids[i] == id) ids.splice(i, 1);
  }

  function disposeOutdated(plan) {
    plan.outdated.slice().reverse().forEach(function(id) {
      var module = cache[id];
      if (!module || !module.hot) return;
      var data = {};
      module.hot._disposeHandlers.slice().forEach(function(handler) { handler(data); });
      __webpack_require__.hmrD[id] = data;
      module.hot.active = false;
      delete cache[id];
      delete plan.acceptors[id];
      module.children.forEach(function(childId) {
        if (cache[childId] && cache[childId].parents) unlink(cache[childId].parents, id);
      });
    });
    Object.keys(plan.acceptors).forEach(function(parentId) {
      if (cache[parentId]) plan.acceptors[parentId].forEach(unlink.bind(null, cache[parentId].children));
    });
  }
`;

const APPLY = js`
  function applyPlan(plan, report) {
    var options = plan.options;
    var promises = [];
    plan.update.runtime.forEach(function(extendRuntime) { extendRuntime(__webpack_require__); });
    for (var id in plan.factories) factories[id] = plan.factories[id];
    plan.update.removedChunks.forEach(function(chunkId) { delete installed[chunkId]; });
    plan.update.wholeChunks.forEach(function(chunkId) { if (!installed[chunkId]) installed[chunkId] = 0; });

    var errored = function(type, place, error, originalError) {
      var event = { type: type, moduleId: place.moduleId, error: error };
      if ("dependencyId" in place) event.dependencyId = place.dependencyId;
      if (originalError) event.originalError = originalError;
      if (options.onErrored) options.onErrored(event);
      if (!options.ignoreErrored) report(error);
    };
    // The kind is "accept" or "self-accept". A callback may fail later, by its promise.
    var attempt = function(kind, place, onError, action) {
      var fail = function(error) {
        if (kind == "self-accept") place.module = cache[place.moduleId];
        if (typeof onError != "function") return errored(kind + "-errored", place, error);
        try {
          onError(error, place);
        } catch (second) {
          errored(kind + "-error-handler-errored", place, second, error);
        }
      };
      try {
        var result = action();
        if (result && typeof result.then == "function") promises.push(result.then(null, fail));
      } catch (error) {
        fail(error);
      }
    };

    Object.keys(plan.acceptors).forEach(function(parentId) {
      var hot = cache[parentId] && cache[parentId].hot;
      var ids = plan.acceptors[parentId];
      var called = [];
      if (hot) ids.forEach(function(id) {
        var callback = hot._acceptedDependencies[id];
        if (called.indexOf(callback) >= 0) return;
        called.push(callback);
        var place = { moduleId: parentId, dependencyId: id };
        attempt("accept", place, hot._acceptedErrorHandlers[id], function() { return callback(ids); });
      });
    });
    var requireSelves = function() {
      plan.selfAccepted.forEach(function(item) {
        // What a module exports is not waited for: a promise there may never settle.
        attempt("self-accept", { moduleId: item.id }, item.hot._selfAccepted, function() { item.hot._requireSelf(); });
      });
      return plan.outdated;
    };
    return promises.length ? Promise.all(promises).then(requireSelves) : requireSelves();
  }
`;

/** Declares `planUpdate`, the step that replaces the modules of the pending `update`. */
export const APPLY_SCRIPTS = [TRACE, PLAN, DISPOSE, APPLY].join("\n\n");
