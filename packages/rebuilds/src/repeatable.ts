import type { Tap } from "@bundler/hooks";

/**
 * Published plugins whose taps on a module factory give a request the same treatment in every build. Each is entered after
 * reading what it does.
 */
const REPEATABLE_TAPS: Record<string, readonly string[]> = {
  // case-sensitive-paths-webpack-plugin compares the resolved path with the listing of its folder.
  CaseSensitivePathsPlugin: ["afterResolve"],
  // @pmmmwh/react-refresh-webpack-plugin adds its loader to the files that its options match.
  ReactRefreshPlugin: ["afterResolve"],
};

/** Factories of published plugins that make a module from its dependency alone. */
const REPEATABLE_FACTORIES = new Set([
  // mini-css-extract-plugin
  "CssModuleFactory",
]);

/** Types of published modules whose `updateHash` adds only what their build has found. */
const SELF_CONTAINED_TYPES = new Set(["css/mini-extract"]);

export function isSelfContained({ type }: { type: string }): boolean {
  return SELF_CONTAINED_TYPES.has(type);
}

export function isRepeatable(tap: Tap, hook: string): boolean {
  if ("repeatable" in tap && tap.repeatable) return true;
  return Object.hasOwn(REPEATABLE_TAPS, tap.name) && REPEATABLE_TAPS[tap.name].includes(hook);
}

export function isRepeatableFactory(factory: object): boolean {
  return REPEATABLE_FACTORIES.has(factory.constructor?.name);
}

/** Names the first tap on these hooks that has to be called in every build. */
export function firstUnrepeatableTap(hooks: object, names: readonly string[]): string | undefined {
  for (const name of names) {
    const tap = (Reflect.get(hooks, name) as { taps: Tap[] }).taps.find((one) => !isRepeatable(one, name));
    if (tap) return `${tap.name} taps ${name}`;
  }
  return undefined;
}
