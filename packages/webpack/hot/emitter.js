// oxlint-disable no-var -- this is bundled as written, for targets as old as ES5
"use strict";

// What a development server's client and a hot client share. It is the part of EventEmitter that they use.
var listeners = Object.create(null);

var emitter = {
  on: function (name, listener) {
    listeners[name] = (listeners[name] || []).concat(listener);
    return emitter;
  },
  once: function (name, listener) {
    return emitter.on(name, function once() {
      emitter.off(name, once);
      listener.apply(emitter, arguments);
    });
  },
  off: function (name, listener) {
    listeners[name] = (listeners[name] || []).filter(function (other) {
      return other !== listener;
    });
    return emitter;
  },
  emit: function (name) {
    var values = [].slice.call(arguments, 1);
    var called = listeners[name] || [];
    called.forEach(function (listener) {
      listener.apply(emitter, values);
    });
    return called.length > 0;
  },
};
emitter.addListener = emitter.on;
emitter.removeListener = emitter.off;

module.exports = emitter;
