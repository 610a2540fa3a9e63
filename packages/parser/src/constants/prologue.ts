import { ConstDependency } from "@bundler/module-graph";
import type { JavascriptParser } from "../walker";

export interface PrologueSettings {
  overrideStrict?: "strict" | "non-strict";
}

/** What is legal only at the start of a file: the hashbang, and "use strict", which the module's wrapper restates. */
export function prologueSyntax(parser: JavascriptParser, { overrideStrict }: PrologueSettings): void {
  parser.hooks.program.tap("Prologue", ({ body }) => {
    const { module } = parser.state;
    if (parser.source.startsWith("#!")) module.addPresentationalDependency(new ConstDependency("//", [0, 2]));
    for (const statement of body) {
      const directive = parser.getDirective(statement);
      if (directive === undefined) break;
      if (directive !== "use strict") continue;
      module.buildInfo.strict = true;
      const code = statement === body[0] ? "" : ";";
      module.addPresentationalDependency(new ConstDependency(code, [statement.start, statement.end]));
    }
    if (overrideStrict) module.buildInfo.strict = overrideStrict === "strict";
  });
}
