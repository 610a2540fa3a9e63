"use strict";

const ConstDependency = require("webpack/lib/dependencies/ConstDependency");
const HarmonyImportSideEffectDependency = require("webpack/lib/dependencies/HarmonyImportSideEffectDependency");
const HarmonyImportSpecifierDependency = require("webpack/lib/dependencies/HarmonyImportSpecifierDependency");

const NAME = "UseExtensionPlugin";

/** Follows `import main from "<main>"` with `import extra from "<extra>"; main.use(extra);`. */
module.exports = class UseExtensionPlugin {
  constructor({ main, extra }) {
    this.main = main;
    this.extra = extra;
  }

  apply(compiler) {
    compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
      factory.hooks.parser.for("javascript/auto").tap(NAME, (parser) => {
        parser.hooks.import.tap(NAME, (statement, request) => {
          if (request === this.main) this.addCall(parser.state, statement);
        });
      });
    });
  }

  addCall(state, statement) {
    const end = statement.range[1];
    const nextOrder = () => (state.lastHarmonyImportOrder = (state.lastHarmonyImportOrder ?? 0) + 1);
    const [mainOrder, extraOrder] = [nextOrder(), nextOrder()];
    // An empty range inserts, and what is inserted at one place keeps its order.
    const text = (code) => new ConstDependency(code, end);
    const defaultOf = (request, order) =>
      new HarmonyImportSpecifierDependency(request, order, ["default"], "default", [end, end]);

    for (const dependency of [
      new HarmonyImportSideEffectDependency(this.main, mainOrder),
      new HarmonyImportSideEffectDependency(this.extra, extraOrder),
      text(";"),
      defaultOf(this.main, mainOrder),
      text(".use("),
      defaultOf(this.extra, extraOrder),
      text(");"),
    ]) {
      dependency.loc = statement.loc;
      state.module.addDependency(dependency);
    }
  }
};
