import type { JavascriptParser } from "../walker";
import { allowAliases, splitName } from "./aliases";
import { ProvidedDependency } from "./dependencies";

/** For each free name, a request and then the path to one of its exports. */
export type ProvideSettings = Record<string, string[]>;

export function provideSyntax(parser: JavascriptParser, definitions: ProvideSettings): void {
  for (const [name, [request, ...ids]] of Object.entries(definitions)) {
    const parts = splitName(name);
    for (let length = 1; length < parts.length; length++)
      allowAliases(parser, parts.slice(0, length).join("."));
    const identifier = /^[\w$]+$/.test(name)
      ? name
      : `__webpack_provided_${name.replace(/[^\w$]/g, "_dot_")}`;
    const dependencies = new WeakMap<object, ProvidedDependency>();

    parser.hooks.expression.for(name).tap("Provide", (node) => {
      const { state, scope } = parser;
      let dependency = dependencies.get(state);
      if (dependency === undefined) {
        dependencies.set(
          state,
          (dependency = new ProvidedDependency(request, identifier, ids, [node.start, node.end])),
        );
        state.module.addDependency(dependency);
      }
      dependency.uses.push([node.start, node.end, scope.inShorthand ? `${scope.inShorthand}: ` : ""]);
      return true;
    });
  }
}
