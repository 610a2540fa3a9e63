import { isObject, type OptionNode, type SchemaNode } from "../schema/nodes";

/** The part of JSON Schema, with webpack's additions, that bears on flags. */
export interface JsonSchema {
  $ref?: string;
  type?: string | string[];
  enum?: unknown[];
  instanceof?: string;
  absolutePath?: boolean;
  description?: string;
  properties?: Record<string, JsonSchema>;
  items?: JsonSchema | JsonSchema[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
  cli?: { exclude?: boolean; description?: string; negatedDescription?: string };
}

/** Reads a third party's schema, such as webpack-dev-server's, well enough to derive its flags. */
export function fromJsonSchema(document: JsonSchema): SchemaNode {
  const follow = (reference: string): JsonSchema => {
    const step = (holder: unknown, key: string) => (isObject(holder) ? holder[key] : undefined);
    return reference.split("/").slice(1).reduce<unknown>(step, document) ?? {};
  };

  const optionOf = (schema: JsonSchema): OptionNode => {
    const target = schema.$ref ? follow(schema.$ref) : schema;
    const sources = [schema, target, ...(target.anyOf ?? target.oneOf ?? [])];
    return {
      schema: convert(schema),
      description: sources.map((item) => item.cli?.description ?? item.description).find(Boolean) ?? "",
      negatedDescription: sources.map((item) => item.cli?.negatedDescription).find(Boolean),
    };
  };

  const convert = (schema: JsonSchema): SchemaNode => {
    const { $ref, cli, anyOf = [], oneOf = [], allOf = [], properties, items = [] } = schema;
    if (cli?.exclude) return { kind: "anything" };
    if ($ref) return { kind: "recursive", name: $ref, target: () => convert(follow($ref)) };
    const variants = [...scalarsOf(schema), ...[...anyOf, ...oneOf, ...allOf].map(convert)];
    for (const item of [items].flat()) variants.push({ kind: "array", item: convert(item) });
    if (properties) {
      const options = Object.entries(properties).map(([key, inner]) => [key, optionOf(inner)]);
      variants.push({ kind: "object", options: Object.fromEntries(options) });
    }
    return { kind: "union", variants };
  };

  return convert(document);
}

function scalarsOf(schema: JsonSchema): SchemaNode[] {
  if (schema.enum) return [{ kind: "literal", values: schema.enum }];
  if (schema.instanceof === "RegExp") return [{ kind: "regexp" }];
  return [schema.type ?? []].flat().flatMap((type): SchemaNode[] => {
    if (type === "string") return [{ kind: "string", path: schema.absolutePath }];
    if (type === "number" || type === "integer") return [{ kind: "number" }];
    return type === "boolean" ? [{ kind: "boolean" }] : [];
  });
}
