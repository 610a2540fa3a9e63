import { js } from "@bundler/runtime-templates";

/**
 * idle → check → prepare → (ready) → dispose → apply → idle, or abort or fail.
 *
 * A handler in `hmrC` downloads its kind of update, and adds a function to `steps`. That function later plans the
 * change, and returns `{ error }` or `{ dispose, apply }`. Plugins add handlers, so this follows webpack's protocol.
 */
export const CYCLE = js`
  var status = "idle";
  var statusHandlers = [];
  var steps = [];
  var invalidated = [];
  var loads = [];
  // The number of chunks that were asked for after the update was ready, and are still on their way.
  var lateLoads = 0;
  __webpack_require__.hmrC = {};
  __webpack_require__.hmrI = {};

  function statusOrListen(handler) {
    if (!handler) return status;
    statusHandlers.push(handler);
  }

  function removeStatusHandler(handler) {
    withoutItem(statusHandlers, handler);
  }

  function setStatus(next) {
    status = next;
    return Promise.all(statusHandlers.slice().map(function(handler) { return handler(next); }));
  }

  function endWith(last, error) {
    steps = [];
    return setStatus(last).then(function() { throw error; });
  }

  // A chunk that is on its way may be of either build, so an update waits for it.
  function trackLoad(promise) {
    if (status == "ready" || lateLoads > 0) {
      if (lateLoads++ == 0) setStatus("prepare");
      // This runs before the importer hears of the chunk, so that it finds the update ready.
      var ended = function() { if (--lateLoads == 0) setStatus("ready"); };
      promise.then(ended, ended);
    } else if (status == "prepare") loads.push(promise.then(null, function() {}));
    return promise;
  }

  function afterLoads(next) {
    return Promise.resolve().then(function() {
      return loads.length ? Promise.all(loads.splice(0)).then(afterLoads.bind(null, next)) : next();
    });
  }

  function check(options) {
    if (status != "idle") throw new Error("check() is only allowed in idle status");
    var updated = [];
    return setStatus("check").then(__webpack_require__.hmrM).then(function(manifest) {
      return manifest && setStatus("prepare").then(function() {
        var promises = [];
        Object.keys(__webpack_require__.hmrC).forEach(function(kind) {
          __webpack_require__.hmrC[kind](manifest.c, manifest.r, manifest.m, promises, steps, updated, manifest);
        });
        return Promise.all(promises);
      });
    }).then(function(downloaded) {
      if (!downloaded) return setStatus(takeInvalidated() ? "ready" : "idle").then(function() { return null; });
      return afterLoads(function() {
        return options ? applySteps(options) : setStatus("ready").then(function() { return updated; });
      });
    }, endWith.bind(null, "fail"));
  }

  function apply(options) {
    if (status == "ready") return applySteps(options || {});
    return Promise.reject(new Error("apply() is only allowed in ready status (state: " + status + ")"));
  }

  function invalidate(id) {
    invalidated.push(id);
    if (status != "idle" && status != "ready") return;
    takeInvalidated();
    if (status == "idle") setStatus("ready");
  }

  function takeInvalidated() {
    var ids = invalidated.splice(0);
    Object.keys(__webpack_require__.hmrI).forEach(function(kind) {
      ids.forEach(function(id) { __webpack_require__.hmrI[kind](id, steps); });
    });
    return ids.length > 0;
  }

  function applySteps(options) {
    takeInvalidated();
    var plans = steps.splice(0).map(function(step) { return step(options); });
    var refused = plans.filter(function(plan) { return plan.error; })[0];
    if (refused) return endWith("abort", refused.error);

    var errors = [];
    var report = function(error) { errors.push(error); };
    var each = function(method) {
      return plans.map(function(plan) {
        try {
          return plan[method] && plan[method](report);
        } catch (error) {
          report(error);
        }
      });
    };
    var disposing = setStatus("dispose");
    each("dispose");
    var applying = setStatus("apply");
    return Promise.all([disposing, applying].concat(each("apply"))).then(function(results) {
      if (errors.length) return endWith("fail", errors[0]);
      var renewed = results.slice(2).reduce(function(all, ids) { return all.concat(ids || []); }, []);
      if (!invalidated.length) return setStatus("idle").then(function() { return renewed; });
      return applySteps(options).then(function(more) {
        return more.concat(renewed.filter(function(id) { return more.indexOf(id) < 0; }));
      });
    }, endWith.bind(null, "fail"));
  }
`;
