import { didYouMean } from "@bundler/diagnostics";
import type { ConfigProblem } from "../config-error";
import { describeSchema, describeValue } from "../schema/describe";
import { isObject, type ObjectNode, optionOf, type SchemaNode, shapeOf, variantsOf } from "../schema/nodes";
import { conforms, hasType } from "./check";
import { adviceFor, reasonToIgnore, refusalOf, takesAnyKey } from "./refused";

/** Finds the innermost values that are wrong. Of a union it follows the alternative that the value's type selects. */
export function explain(schema: SchemaNode, value: unknown, path: string): ConfigProblem[] {
  if (conforms(schema, value)) return [];
  const candidates = variantsOf(schema).filter((variant) => hasType(variant, value));
  const shape = isObject(value) && shapeOf(schema, value);
  if (shape) return explainObject(schema, shape, value, path);
  const list = candidates.find((variant) => variant.kind === "array");
  if (list && Array.isArray(value)) {
    const problems = value.flatMap((item, index) => explain(list.item, item, `${path}[${index}]`));
    if (problems.length > 0 || list.constraint?.holds(value) !== false) return problems;
  }
  return [mismatch(schema, value, path)];
}

function explainObject(
  schema: SchemaNode,
  shape: ObjectNode,
  value: Record<string, unknown>,
  path: string,
): ConfigProblem[] {
  const at = (key: string) =>
    /^[\w$]+$/.test(key) ? `${path}${path && "."}${key}` : `${path}[${JSON.stringify(key)}]`;
  const shapes = variantsOf(schema).filter((variant) => variant.kind === "object");
  for (const key of shape.required ?? []) {
    // A tag such as `cache.type` selects the shape, so the other keys can't be judged until it is right.
    const tag: SchemaNode = {
      kind: "union",
      variants: shapes.flatMap((other) => optionOf(other, key)?.schema ?? []),
    };
    if (value[key] === undefined) {
      return [{ path: at(key), message: `${at(key)} is missing: it must be ${describeSchema(tag)}.` }];
    }
    if (shapes.length > 1 && !conforms(tag, value[key])) return explain(tag, value[key], at(key));
  }
  return Object.entries(value).flatMap(([key, item]) => {
    if (item === undefined) return [];
    const inner = optionOf(shape, key)?.schema ?? shape.rest;
    return inner ? explain(inner, item, at(key)) : unknownKey(shape, key, item, at(key));
  });
}

function unknownKey(shape: ObjectNode, key: string, value: unknown, path: string): ConfigProblem[] {
  const refusal = refusalOf(path);
  // To turn off what doesn't exist asks for nothing.
  if (refusal) return value === false ? [] : [{ path, message: `${path} is not supported.`, hint: refusal }];
  const reason = reasonToIgnore(path);
  if (reason)
    return value === false
      ? []
      : [{ path, message: `${path} has no effect.`, hint: reason, isIgnored: true }];
  const names = Object.keys(shape.options);
  const nearest = didYouMean(key, names);
  const others =
    names.length > 0 && names.length <= 12 ? `The options here are ${names.join(", ")}.` : undefined;
  const hint = adviceFor(path) ?? (nearest ? `Did you mean "${nearest}"?` : others);
  if (takesAnyKey(path))
    return [{ path, message: `${path} is not an option of Bundler's.`, hint, isIgnored: true }];
  return [{ path, message: `${path} is not an option.`, hint }];
}

function mismatch(schema: SchemaNode, value: unknown, path: string): ConfigProblem {
  const message = `${path || "The configuration"} must be ${describeSchema(schema)}, but is ${describeValue(value)}.`;
  return { path, message, hint: typeof value === "string" ? hintForText(schema, value) : undefined };
}

function hintForText(schema: SchemaNode, value: string): string | undefined {
  const variants = variantsOf(schema);
  const words = variants.flatMap((variant) => (variant.kind === "literal" ? variant.values : []));
  const nearest = didYouMean(
    value,
    words.filter((word): word is string => typeof word === "string" && word !== ""),
  );
  if (nearest) return `Did you mean "${nearest}"?`;
  const wantsPath = variants.some((variant) => variant.kind === "string" && variant.path);
  return wantsPath ? `Write path.resolve(__dirname, ${JSON.stringify(value)}).` : undefined;
}
