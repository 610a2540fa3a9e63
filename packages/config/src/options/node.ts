import { boolean, computed, either, object, oneOf, option } from "../schema/dsl";

const pathStyle = either(boolean, oneOf("warn-mock", "mock", "node-module", "eval-only"));

const pathDefault = computed('`"eval-only"` where Node may run it, else `"mock"`', ({ target, future }) => {
  if (target.node || target.universal) return "eval-only";
  return future ? "warn-mock" : "mock";
});

export const nodeGlobals = object({
  global: option(
    "Provide `global`.",
    either(boolean, oneOf("warn")),
    computed(
      "on unless the target has it",
      ({ target, future }) => !target.global && (future ? "warn" : true),
    ),
  ),
  __filename: option("What `__filename` becomes; `true` is the path from `context`.", pathStyle, pathDefault),
  __dirname: option("What `__dirname` becomes; `true` is the path from `context`.", pathStyle, pathDefault),
});
