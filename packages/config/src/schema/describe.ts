import { isRegExp, type SchemaNode, variantsOf } from "./nodes";

const NOUNS = {
  function: "a function",
  regexp: "a RegExp",
  anything: "anything",
  object: "an object",
  string: "a string",
  number: "a number",
  array: "an array",
};

/** Such as `"flag", true or false`. */
export function describeSchema(schema: SchemaNode): string {
  const phrases = [...new Set(variantsOf(schema).flatMap(phrasesOf))];
  return phrases.length > 1 ? `${phrases.slice(0, -1).join(", ")} or ${phrases.at(-1)}` : phrases[0];
}

function phrasesOf(schema: SchemaNode): string[] {
  switch (schema.kind) {
    case "literal":
      return schema.values.includes(undefined) ? ["a falsy value"] : schema.values.map(describeValue);
    case "boolean":
      return ["true", "false"];
    case "instance":
      return [schema.expected];
    case "string":
    case "number":
    case "array":
      return [schema.constraint?.expected ?? NOUNS[schema.kind]];
    case "union":
    case "recursive":
      return variantsOf(schema).flatMap(phrasesOf);
    default:
      return [NOUNS[schema.kind]];
  }
}

export function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return value.length > 0 ? "an array" : "an empty array";
  return typeof value === "object" && value !== null && !isRegExp(value) ? "an object" : String(value);
}
