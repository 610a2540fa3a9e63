import type { Computed } from "./nodes";
import {
  array,
  computed,
  either,
  fn,
  type Foreign,
  instance,
  object,
  oneOf,
  option,
  type Schema,
  regexp,
  string,
  stringThat,
} from "./dsl";

/** Both styles count on every system, so that a config is judged alike everywhere. */
export function isAbsolutePath(value: string): boolean {
  return /^(?:[a-z]:[\\/]|\\\\|\/)/i.test(value);
}

export const name = stringThat("a non-empty string", (value) => value !== "");
export const absolutePath = stringThat("an absolute path", isAbsolutePath, true);
export const relativePath = stringThat("a relative path", (value) => value !== "" && !isAbsolutePath(value));
export const off = oneOf(false);
/** What `condition && item` leaves in a list. */
export const falsy = oneOf(false, 0, "", null, undefined);
export const names = array(name);
export const nameOrNames = either(names, name);
export const pathOrGlob = stringThat("an absolute path or a glob", (value) => value !== "", true);
export const pathPatterns = array(either(regexp, pathOrGlob));
/** `normalize` makes a RegExp of it, so the types that plugins read have no such form. */
export const globCondition = object(
  { glob: option("Globs; one that begins with `!` excludes.", nameOrNames) },
  ["glob"],
) as Schema<never>;

export type PathFunction = (pathData: Foreign, assetInfo?: Foreign) => string;
export const filenameTemplate = either(relativePath, fn<PathFunction>());
export const publicPath = either(string, fn<PathFunction>());
export const hashFunction = either(name, fn<new () => Foreign>());

/** The declarations of `@bundler/webpack` add `compiler` to this, which types the plugins written inside a config. */
export interface HigherTypes {}
type Compiler = HigherTypes extends { compiler: infer Known } ? Known : Foreign;

export interface PluginInstance {
  apply(compiler: Compiler): void;
}
export type PluginFunction = (this: Compiler, compiler: Compiler) => void;
const pluginOf = <Instance, Fn extends (...args: never[]) => unknown>() =>
  either(instance<Instance>("an object with an apply method", "apply"), fn<Fn>());
export const plugin = pluginOf<PluginInstance, PluginFunction>();
export const resolverPlugin = pluginOf<
  { apply(resolver: Foreign): void },
  (this: Foreign, resolver: Foreign) => void
>();

export const inProduction: Computed<boolean> = computed("on in production", (facts) => facts.production);
export const inDevelopment: Computed<boolean> = computed("on in development", (facts) => facts.development);

/**
 * A default with one value for production and another for the other modes.
 * @internal
 */
export function productionElse<const A, const B>(production: A, otherwise: B): Computed<A | B> {
  const show = (value: unknown) => `\`${typeof value === "string" ? `"${value}"` : String(value)}\``;
  return computed(`${show(production)} in production, else ${show(otherwise)}`, (facts) =>
    facts.production ? production : otherwise,
  );
}
