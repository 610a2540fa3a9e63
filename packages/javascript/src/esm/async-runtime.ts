import { RuntimeModule } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";

/**
 * Evaluates modules that have top-level await, or wait for one that has, in the order that the language prescribes.
 *
 * Such a module's `exports` is a promise that carries a record. `order` says when the module began to wait, and modules
 * that become ready together resume in that order. A cycle counts as one module for those outside it: Tarjan's algorithm
 * (`index`, `low`, `root`) finds it during the depth-first evaluation. Each edge is followed once.
 */
const CODE = `${RuntimeGlobals.asyncModuleExportSymbol} = RECORD;
var stack = [];
var clock = 0;
var createRecord = function(exports, hasAwait) {
	return { exports: exports, hasAwait: hasAwait, waiters: [], told: 0, pending: 0, order: 0 };
};
var fulfil = function(record) {
	record.done = true;
	if (record.resolve) record.resolve(record.exports);
	// A waiter without an await of its own finishes as soon as it resumes, so its waiters are ready too.
	var ready = [];
	for (var finished = [record], next; (next = finished.pop()); ) {
		while (next.told < next.waiters.length) {
			var waiter = next.waiters[next.told++];
			if (waiter.failed || --waiter.pending) continue;
			ready.push(waiter);
			if (!waiter.hasAwait) finished.push(waiter);
		}
	}
	ready.sort(function(a, b) { return a.order - b.order; }).forEach(function(waiter) { waiter.resume(); });
};
var fail = function(record, error) {
	for (var failing = [record], i = 0; i < failing.length; i++) {
		var next = failing[i];
		if (next.done) continue;
		next.done = next.failed = true;
		next.error = error;
		if (next.reject) next.reject(error);
		next.waiters.forEach(function(waiter) { failing.push(waiter); });
	}
};
var recordOf = function(value) {
	if (!value || (!value[RECORD] && typeof value.then !== "function")) return createRecord(value);
	if (value[RECORD]) {
		// The importer fails with it, and that failure is the one to report.
		value.then(0, function() {});
		return value[RECORD];
	}
	var record = createRecord(undefined, true);
	record.root = record;
	record.order = ++clock;
	value.then(function(exports) { record.exports = exports; fulfil(record); }, function(error) { fail(record, error); });
	return record;
};
${RuntimeGlobals.asyncModule} = function(module, body, hasAwait) {
	var self = createRecord(module.exports, hasAwait);
	var starting = true;
	module.exports = new Promise(function(resolve, reject) { self.resolve = resolve; self.reject = reject; });
	module.exports[RECORD] = self;
	self.index = self.low = stack.push(self) - 1;
	body(function(dependencies) {
		var records = dependencies.map(recordOf);
		var read = function() {
			if (self.failed) throw self.error;
			return records.map(function(record) { return record.exports; });
		};
		records.forEach(function(record) {
			if (!record.root && record.low < self.low) self.low = record.low;
			var awaited = record.root || record;
			if (record.failed || awaited.failed) throw (record.failed ? record : awaited).error;
			if (!awaited.order || awaited.done) return;
			self.pending++;
			awaited.waiters.push(self);
		});
		if (!self.pending) return read();
		self.order = ++clock;
		var gate = new Promise(function(resolve) { self.resume = function() { resolve(read); }; });
		gate.early = read();
		return gate;
	}, function(error, threw) {
		var finish = function() { if (threw || error) fail(self, error); else fulfil(self); };
		// A module whose await was never reached still finishes later than it starts.
		if (starting && hasAwait) Promise.resolve().then(finish);
		else finish();
	});
	starting = false;
	if (hasAwait && !self.order) self.order = ++clock;
	if (self.low === self.index) while (stack.length > self.index) stack.pop().root = self;
};`;

const KEY = 'var RECORD = Symbol("async module");\n';
const KEY_WITH_FALLBACK = `var hasSymbol = typeof Symbol === "function";
var RECORD = hasSymbol ? Symbol("async module") : "__webpack_async_module__";\n`;

export class AsyncModuleRuntimeModule extends RuntimeModule {
  constructor() {
    super("async module");
  }

  override generate(): string {
    return (this.compilation?.runtimeTemplate.supportsSymbol() ? KEY : KEY_WITH_FALLBACK) + CODE;
  }
}

/** Runs a generator as if it were an `async` function. */
export class AsyncGeneratorRuntimeModule extends RuntimeModule {
  constructor() {
    super("async module generator");
  }

  override generate(): string {
    return `${RuntimeGlobals.asyncModuleGenerator} = function(body) {
	return function(handle, result) {
		var steps = body(handle, result);
		var advance = function(method, value) {
			var step = steps[method](value);
			if (!step.done) Promise.resolve(step.value).then(advance.bind(0, "next"), advance.bind(0, "throw"));
		};
		advance("next");
	};
};`;
  }
}
