import type { Facts } from "../defaults/facts";

/** The values that an option's object holds so far. Options that are declared earlier have their defaults. */
export type Siblings = Readonly<Record<string, unknown>>;

/** A default that depends on other options. `text` says how, for the reference page. */
export class Computed<T = unknown> {
  constructor(
    readonly text: string,
    readonly compute: (facts: Facts, siblings: Siblings) => T,
  ) {}
}

/** A test that a value of the right type must also pass. */
export interface Constraint<T> {
  readonly expected: string;
  holds(value: T): boolean;
}

export interface OptionNode {
  readonly description: string;
  /** What the `--no-` form of its flag does. */
  readonly negatedDescription?: string;
  readonly schema: SchemaNode;
  readonly fallback?: unknown;
}

export interface ObjectNode {
  readonly kind: "object";
  readonly options: Readonly<Record<string, OptionNode>>;
  /** What the other keys may hold. Without it they are refused. */
  readonly rest?: SchemaNode;
  readonly required?: readonly string[];
  /** The object overrides another of its shape, so it must not get defaults of its own. */
  readonly partial?: boolean;
}

export type SchemaNode =
  | ObjectNode
  | { readonly kind: "boolean" | "function" | "regexp" | "anything" }
  | { readonly kind: "string"; readonly constraint?: Constraint<string>; readonly path?: boolean }
  | { readonly kind: "number"; readonly constraint?: Constraint<number> }
  | { readonly kind: "literal"; readonly values: readonly unknown[] }
  | { readonly kind: "instance"; readonly expected: string; readonly method?: string }
  | { readonly kind: "array"; readonly item: SchemaNode; readonly constraint?: Constraint<unknown[]> }
  | { readonly kind: "union"; readonly variants: readonly SchemaNode[] }
  | { readonly kind: "recursive"; readonly name: string; readonly target: () => SchemaNode };

/** The alternatives of a schema, with nested unions and references opened. */
export function variantsOf(schema: SchemaNode): SchemaNode[] {
  if (schema.kind === "recursive") return variantsOf(schema.target());
  return schema.kind === "union" ? schema.variants.flatMap(variantsOf) : [schema];
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !isRegExp(value);
}

// `instanceof` fails for a config that was evaluated in another realm, as under jest.
export function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === "[object RegExp]";
}

export function optionOf(schema: ObjectNode, key: string): OptionNode | undefined {
  return Object.hasOwn(schema.options, key) ? schema.options[key] : undefined;
}

/** Of several object shapes, the one that `value` means: the first whose required keys it has, by value if they are tags. */
export function shapeOf(schema: SchemaNode, value: Record<string, unknown>): ObjectNode | undefined {
  if (schema.kind === "object") return schema;
  const shapes = variantsOf(schema).filter((variant) => variant.kind === "object");
  const has = (shape: ObjectNode, key: string) => {
    const tag = shape.options[key].schema;
    return tag.kind === "literal" ? tag.values.includes(value[key]) : value[key] !== undefined;
  };
  return shapes.find((shape) => (shape.required ?? []).every((key) => has(shape, key))) ?? shapes[0];
}
