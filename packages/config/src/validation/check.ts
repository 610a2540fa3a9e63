import { isObject, isRegExp, type ObjectNode, optionOf, type SchemaNode } from "../schema/nodes";

/** Whether a value is right. This is all that runs for a right config; `explain` is loaded for a wrong one. */
export function conforms(schema: SchemaNode, value: unknown): boolean {
  if (schema.kind === "recursive") return conforms(schema.target(), value);
  if (schema.kind === "union") return schema.variants.some((variant) => conforms(variant, value));
  if (!hasType(schema, value)) return false;
  switch (schema.kind) {
    case "string":
      return schema.constraint?.holds(value as string) ?? true;
    case "number":
      return schema.constraint?.holds(value as number) ?? true;
    case "instance":
      return !schema.method || typeof (value as Record<string, unknown>)[schema.method] === "function";
    case "array": {
      const items = value as unknown[];
      return (schema.constraint?.holds(items) ?? true) && items.every((item) => conforms(schema.item, item));
    }
    case "object":
      return objectConforms(schema, value as Record<string, unknown>);
    default:
      return true;
  }
}

/** Whether a value is of the schema's kind, whatever it holds. */
export function hasType(schema: SchemaNode, value: unknown): boolean {
  switch (schema.kind) {
    case "anything":
      return true;
    case "literal":
      return schema.values.includes(value);
    case "regexp":
      return isRegExp(value);
    case "array":
      return Array.isArray(value);
    case "object":
    case "instance":
      return isObject(value);
    case "number":
      return typeof value === "number" && !Number.isNaN(value);
    default:
      return typeof value === schema.kind;
  }
}

function objectConforms(schema: ObjectNode, value: Record<string, unknown>): boolean {
  if (schema.required?.some((key) => value[key] === undefined)) return false;
  return Object.keys(value).every((key) => {
    if (value[key] === undefined) return true;
    const inner = optionOf(schema, key)?.schema ?? schema.rest;
    return inner !== undefined && conforms(inner, value[key]);
  });
}
