import { ConfigError, type ConfigProblem } from "../config-error";
import type { FederationOptions } from "../options/federation";
import { root } from "../options/root";
import { isObject, type ObjectNode, optionOf, type SchemaNode } from "../schema/nodes";
import type { Configuration } from "../types";
import { conforms } from "./check";

/**
 * Throws a `ConfigError` that lists all that is wrong with a config, or with an array of them. Options that are
 * accepted but have no effect go to `onIgnored`.
 */
export function validate(
  config: unknown,
  onIgnored?: (problem: ConfigProblem) => void,
): asserts config is Configuration | Configuration[] {
  const configs = Array.isArray(config) ? config : [config];
  const problems = configs.flatMap((item, index) => {
    if (isObject(item) && item.validate === false) return [];
    return problemsOf(root, item, Array.isArray(config) ? `[${index}]` : "");
  });
  const faults = problems.filter(({ isIgnored }) => !isIgnored);
  if (faults.length > 0) throw new ConfigError(faults);
  for (const problem of problems) onIgnored?.(problem);
}

/** Checks the options that rules have given to a built-in type's parser or generator. Other types pass. */
export function validateModuleOptions(part: "parser" | "generator", type: string, options: object): void {
  const byType = ((root as ObjectNode).options.module.schema as ObjectNode).options[part]
    .schema as ObjectNode;
  const schema = optionOf(byType, type)?.schema;
  if (!schema || conforms(schema, options)) return;
  // What is tolerated goes by the option's place under `module`, but the message gives its place in the rule.
  const start = `module.${part}.${type.split("/")[0]}`;
  const problems = problemsOf(schema, options, start)
    .filter(({ isIgnored }) => !isIgnored)
    .map(({ path, message, hint }) => ({
      path: path.replace(start, part),
      message: message.replace(start, part),
      hint,
    }));
  if (problems.length > 0) throw new ConfigError(problems, `options for modules of type ${type}`);
}

/** Checks `devServer`. A build leaves it alone, since another server may be the one that reads it. */
export function validateDevServer(options: unknown): void {
  const { devServer } = require("../options/dev-server") as typeof import("../options/dev-server");
  const problems = problemsOf(devServer, options, "devServer");
  if (problems.length > 0) throw new ConfigError(problems);
}

/** Checks the options of one of the plugins that share code between builds. */
export function validateFederationOptions(plugin: keyof FederationOptions, options: unknown): void {
  const { federationPlugins } = require("../options/federation") as typeof import("../options/federation");
  const problems = problemsOf(federationPlugins[plugin], options, "options");
  if (problems.length > 0) throw new ConfigError(problems, `options for ${plugin}`);
}

function problemsOf(schema: SchemaNode, value: unknown, path: string): ConfigError["problems"] {
  if (conforms(schema, value)) return [];
  const { explain } = require("./explain") as typeof import("./explain");
  return explain(schema, value, path);
}
