import type { SchemaNode } from "../schema/nodes";
import type { Flag, Flags, FlagTarget } from "./flag";

interface Place {
  readonly path: string;
  readonly description?: string;
  readonly negatedDescription?: string;
  /** The schemas that are open above this place. One that contains itself gives flags for its first level only. */
  readonly trail: readonly string[];
}

/** A flag for each option that text can express: `output.publicPath` gives `output-public-path`. */
export function deriveFlags(schema: SchemaNode): Flags {
  const groups = new Map<string, FlagTarget[]>();
  for (const target of targetsOf(schema, { path: "", trail: [] })) {
    const name = flagName(target);
    if (name) groups.set(name, [...(groups.get(name) ?? []), target]);
  }
  return Object.fromEntries([...groups].map(([name, targets]) => [name, flagOf(targets)]));
}

function targetsOf(schema: SchemaNode, place: Place): FlagTarget[] {
  const { trail, ...facts } = place;
  const multiple = place.path.includes("[]");
  switch (schema.kind) {
    case "boolean":
    case "number":
      return [{ type: schema.kind, multiple, ...facts }];
    case "string":
      return [{ type: schema.path ? "path" : "string", multiple, ...facts }];
    case "regexp":
      return [{ type: "RegExp", multiple, ...facts }];
    case "literal": {
      const values = schema.values.filter((value) => value !== null);
      const isFalsyItem = values.includes(undefined);
      return isFalsyItem || values.length === 0 ? [] : [{ type: "enum", values, multiple, ...facts }];
    }
    case "union":
      return schema.variants.flatMap((variant) => targetsOf(variant, place));
    case "recursive":
      if (trail.includes(schema.name)) return [];
      return targetsOf(schema.target(), { ...place, trail: [...trail, schema.name] });
    case "object":
      return Object.entries(schema.options).flatMap(
        ([key, { schema: inner, description, negatedDescription }]) =>
          targetsOf(inner, {
            path: place.path ? `${place.path}.${key}` : key,
            description,
            negatedDescription,
            trail,
          }),
      );
    case "array": {
      // A flag can't say which item of an inner list it means.
      const items = multiple ? [] : targetsOf(schema.item, { ...place, path: `${place.path}[]` });
      const reset = {
        type: "reset",
        multiple,
        path: place.path,
        description: `Empty ${place.path} first.`,
      } as const;
      return items.length > 0 ? [...items, reset] : [];
    }
    default:
      return [];
  }
}

function flagName({ path, type }: FlagTarget): string {
  const name = path
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, "$1-$2")
    .replace(/[^\p{L}\d]+/gu, "-")
    .replace(/^-|-$/g, "")
    .toLowerCase();
  return name && type === "reset" ? `${name}-reset` : name;
}

function flagOf(targets: FlagTarget[]): Flag {
  // An option that takes one item or a list gets the list, so that the flag can be repeated.
  const isCovered = (target: FlagTarget, index: number) =>
    targets.some((other, at) => {
      if (other.type !== target.type || String(other.values) !== String(target.values)) return false;
      return other.multiple === target.multiple ? at < index : other.multiple;
    });
  const configs = targets.filter((target, index) => !isCovered(target, index));
  const types = new Set(configs.flatMap(simpleTypesOf));
  return {
    configs,
    description: configs[0].description,
    simpleType: types.size === 1 ? [...types][0] : "string",
    multiple: configs.some(({ multiple }) => multiple),
  };
}

function simpleTypesOf({ type, values = [] }: FlagTarget): Flag["simpleType"][] {
  if (type === "enum") return values.map((value) => typeof value as Flag["simpleType"]);
  if (type === "reset" || type === "boolean") return ["boolean"];
  return [type === "number" ? "number" : "string"];
}
