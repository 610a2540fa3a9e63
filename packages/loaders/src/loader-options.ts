import type { LoaderItem } from "./rule-types";

/** A loader's options as an object, checked against the JSON schema that the loader passes to `getOptions`. */
export function readLoaderOptions(
  item: LoaderItem | undefined,
  schema?: { title?: string },
): Record<string, unknown> {
  const options = typeof item?.options === "string" ? parseQuery(item.options) : (item?.options ?? {});
  if (schema && !(Object.keys(options).length === 0 && acceptsNoOptions(schema))) {
    const { validate } = require("schema-utils") as typeof import("schema-utils");
    const [, name = "Loader", baseDataPath = "options"] = /^(.+) (.+)$/.exec(schema.title ?? "") ?? [];
    validate(schema, options, { name, baseDataPath });
  }
  return options;
}

/** Keywords that an empty object always passes. */
const HARMLESS = new Set(
  "$schema $id title description link definitions properties additionalProperties".split(" "),
);

/** Loading the validator and compiling a schema take a tenth of a second, in each thread. */
function acceptsNoOptions(schema: object): boolean {
  return Object.entries(schema).every(
    ([key, value]) => HARMLESS.has(key) || (key === "type" && value === "object"),
  );
}

function parseQuery(query: string): Record<string, unknown> {
  if (!query.startsWith("{") || !query.endsWith("}")) {
    return (require("node:querystring") as typeof import("node:querystring")).parse(query, "&", "=", {
      maxKeys: 0,
    });
  }
  try {
    return JSON.parse(query);
  } catch (error) {
    throw new Error(`The loader's options ${query} are not valid JSON: ${(error as Error).message}`);
  }
}
