import { RuntimeModule } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";

/** `module` is set before the body runs, so that a cycle finds the exports made so far. */
const CODE = `${RuntimeGlobals.nestedModule} = function(body) {
	var module;
	return function() {
		if (!module) body.call((module = { exports: {} }).exports, module, module.exports);
		return module.exports;
	};
};`;

export class NestedModuleRuntimeModule extends RuntimeModule {
  constructor() {
    super("concatenation wrap");
  }

  override generate(): string {
    return CODE;
  }
}
