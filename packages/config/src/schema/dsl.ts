import type { Facts } from "../defaults/facts";
import {
  Computed,
  type Constraint,
  type ObjectNode,
  type OptionNode,
  type SchemaNode,
  type Siblings,
} from "./nodes";

/**
 * A value whose type is declared on a higher floor (a module, a chunk, the compiler) or by a third party.
 */
// oxlint-disable-next-line typescript/no-explicit-any -- users annotate these parameters with the real types
export type Foreign = any;

/** Carries two types for the compiler alone: what a user may write, and what that is once it has its defaults. */
interface Typed<In, Out> {
  readonly types?: { input: In; output: Out };
}

export type Schema<In = unknown, Out = In> = SchemaNode & Typed<In, Out>;
export type Option<In = unknown, Out = In> = OptionNode & Typed<In, Out>;
export type Input<S extends Typed<unknown, unknown>> = NonNullable<S["types"]>["input"];
export type Output<S extends Typed<unknown, unknown>> = NonNullable<S["types"]>["output"];

type Shape = Record<string, Option>;
export type Flat<T> = { [K in keyof T]: T[K] } & {};
export type InputOf<S extends Shape, R extends keyof S = never> = Flat<
  { [K in R]: Input<S[K]> } & { [K in Exclude<keyof S, R>]?: Input<S[K]> }
>;
export type OutputOf<S extends Shape, R extends keyof S = never> = Flat<
  { [K in keyof S as undefined extends Output<S[K]> ? never : K]: Output<S[K]> } & {
    [K in keyof S as undefined extends Output<S[K]> ? K : never]?: Output<S[K]>;
  } & { [K in R]: NonNullable<Output<S[K]>> }
>;

export const boolean: Schema<boolean> = { kind: "boolean" };
export const regexp: Schema<RegExp> = { kind: "regexp" };
export const anything: Schema<Foreign> = { kind: "anything" };
export const string: Schema<string> = { kind: "string" };
export const number: Schema<number> = { kind: "number" };

export function stringThat(
  expected: string,
  holds: (value: string) => boolean,
  path = false,
): Schema<string> {
  return { kind: "string", constraint: { expected, holds }, path };
}

export function atLeast(minimum: number): Schema<number> {
  const expected = `a number of at least ${minimum}`;
  return { kind: "number", constraint: { expected, holds: (value) => value >= minimum } };
}

/** @internal TypeScript 4 can't parse `const` here. */
export function oneOf<const V extends readonly unknown[]>(...values: V): Schema<V[number]> {
  return { kind: "literal", values };
}

export function fn<F>(): Schema<F> {
  return { kind: "function" };
}

/** An object that is passed on as it is: neither copied nor looked into, beyond having `method`. */
export function instance<T>(expected: string, method?: string): Schema<T> {
  return { kind: "instance", expected, method };
}

export function array<In>(item: Schema<In, unknown>, constraint?: Constraint<unknown[]>): Schema<In[]> {
  return { kind: "array", item, constraint };
}

export function either<V extends Schema[]>(...variants: V): Schema<Input<V[number]>, Output<V[number]>> {
  return { kind: "union", variants };
}

export function object<S extends Shape, R extends keyof S & string = never>(
  options: S,
  required?: R[],
): Schema<InputOf<S, NoInfer<R>>, OutputOf<S, NoInfer<R>>> {
  return { kind: "object", options, required };
}

export function record<In>(rest: Schema<In, unknown>): Schema<Record<string, In>> {
  return { kind: "object", options: {}, rest };
}

/** An object with known keys that takes others too. */
export function openObject<S extends Shape, Rest>(
  options: S,
  rest: Schema<Rest, unknown>,
): Schema<InputOf<S> & Record<string, Foreign>, OutputOf<S> & Record<string, Foreign>> {
  return { kind: "object", options, rest };
}

/** The same object without its defaults. */
export function partial<In>(schema: Schema<In, unknown>): Schema<In> {
  return { ...(schema as ObjectNode), partial: true };
}

/** A schema that contains itself. TypeScript can't infer such a type, so the caller states it. */
export function recursive<T>(name: string, target: () => SchemaNode): Schema<T> {
  return { kind: "recursive", name, target };
}

type Fallback<T> = T | Computed<T>;

export function option<In, Out>(description: string, schema: Schema<In, Out>): Option<In, Out | undefined>;
export function option<In, Out>(
  description: string,
  schema: Schema<In, Out>,
  fallback: Fallback<NoInfer<In>>,
): Option<In, Out>;
export function option<In, Out>(
  description: string,
  schema: Schema<In, Out>,
  fallback: Computed<NoInfer<In> | undefined>,
): Option<In, Out | undefined>;
export function option(description: string, schema: Schema, fallback?: unknown): Option {
  return { description, schema, fallback };
}

/** An option that holds an object of options, and is there even if the user left it out. */
export function group<S extends Shape>(description: string, options: S): Option<InputOf<S>, OutputOf<S>> {
  return { description, schema: { kind: "object", options }, fallback: {} };
}

export function flag(description: string): Option<boolean, boolean | undefined>;
export function flag(description: string, fallback: Fallback<boolean>): Option<boolean>;
export function flag(
  description: string,
  fallback: Computed<boolean | undefined>,
): Option<boolean, boolean | undefined>;
export function flag(description: string, fallback?: unknown): Option {
  return { description, schema: boolean, fallback };
}

/** @internal */
export function computed<const T>(
  text: string,
  compute: (facts: Facts, siblings: Siblings) => T,
): Computed<T> {
  return new Computed(text, compute);
}
