"use strict";

const NullDependency = require("webpack/lib/dependencies/NullDependency");
const makeSerializable = require("webpack/lib/util/makeSerializable");

const NAME = "LineNumberPlugin";

/** What the parser found. It is kept with its module, in the disk cache too. */
class LineNumberDependency extends NullDependency {
  constructor(range, line) {
    super();
    this.range = range;
    this.line = line;
  }

  serialize(context) {
    context.write(this.range);
    context.write(this.line);
    super.serialize(context);
  }

  deserialize(context) {
    this.range = context.read();
    this.line = context.read();
    super.deserialize(context);
  }
}

makeSerializable(LineNumberDependency, __filename);

/** What is done about it when the module's code is generated. */
class LineNumberTemplate extends NullDependency.Template {
  apply({ range, line }, source) {
    source.replace(range[0], range[1] - 1, String(line));
  }
}

/** Replaces `__LINE__` with the number of its line. */
module.exports = class LineNumberPlugin {
  apply(compiler) {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
      compilation.dependencyTemplates.set(LineNumberDependency, new LineNumberTemplate());
      normalModuleFactory.hooks.parser.for("javascript/auto").tap(NAME, (parser) => {
        parser.hooks.expression.for("__LINE__").tap(NAME, ({ range, loc }) => {
          const dependency = new LineNumberDependency(range, loc.start.line);
          dependency.loc = loc;
          parser.state.module.addDependency(dependency);
          return true;
        });
      });
    });
  }
};
