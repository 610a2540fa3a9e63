import { RuntimeModule } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";

const { asyncModuleExportSymbol: RECORD, moduleCache, makeDeferredNamespaceObject } = RuntimeGlobals;

/**
 * `z(key, ids, load, hot)` gives the namespace that calls `load` when one of its exports is first asked about. That is
 * refused while one of the modules in `ids` is still running. Importers share a namespace, except with hot updates, where
 * each must be known as a parent of the module and get a new namespace when it changes.
 */
const CODE = `var namespaces = Object.create(null);
var recordOf = (exports) => ${RECORD} && exports && exports[${RECORD}];
var isRunning = (id) => {
	var module = ${moduleCache}[id];
	var record = module && recordOf(module.exports);
	return record ? !record.done : module && !module.loaded;
};
var create = (ids, load) => {
	var exports, failure;
	var evaluate = () => {
		if (failure) throw failure.error;
		if (exports) return exports;
		if (ids.some(isRunning)) throw new TypeError("A deferred module can't be evaluated while it is waiting for this code");
		try {
			var loaded = load();
			var record = recordOf(loaded);
			if (record && record.failed) throw record.error;
			return (exports = record ? record.exports : loaded);
		} catch (error) {
			failure = { error: error };
			throw error;
		}
	};
	var marks = Object.create(null, { [Symbol.toStringTag]: { value: "Deferred Module" }, __esModule: { value: true } });
	// A promise looks for "then" in what it resolves to, which must not run the module.
	var isInert = (key) => typeof key === "symbol" || key === "then" || key in marks;
	var has = (key) => !isInert(key) && key in Object(evaluate());
	return new Proxy(marks, {
		get: (_, key) => (isInert(key) ? marks[key] : evaluate()[key]),
		has: (_, key) => key in marks || has(key),
		ownKeys: () => Object.keys(evaluate()).filter(has).concat(Reflect.ownKeys(marks)),
		getOwnPropertyDescriptor: (_, key) => has(key)
			? { value: exports[key], writable: true, enumerable: true, configurable: true }
			: Object.getOwnPropertyDescriptor(marks, key),
		set: () => false,
		defineProperty: () => false,
		deleteProperty: (_, key) => !(key in marks || has(key))
	});
};
${makeDeferredNamespaceObject} = (key, ids, load, hot) => hot ? create(ids, load) : namespaces[key] || (namespaces[key] = create(ids, load));`;

export class DeferredNamespaceRuntimeModule extends RuntimeModule {
  constructor() {
    super("deferred namespace");
  }

  override generate(): string {
    return CODE;
  }
}
