import type { Tap } from "tapable";

/**
 * Options for a tap whose effect follows from the requests and exports of the modules alone, and is kept in the
 * modules or the graphs. A rebuild that changes none of those keeps the effect, and skips the call.
 */
export function repeatable(name: string, stage = 0): Tap {
  return { name, stage, repeatable: true } as Tap;
}

/**
 * Options for a repeatable tap on a module factory that treats a request alike for all importers in one folder, or else
 * sets `dependsOnIssuer`. While a factory has no other taps, it is asked once for all of them.
 */
export function perFolder(name: string, stage = 0): Tap {
  return { ...repeatable(name, stage), perFolder: true } as Tap;
}

/**
 * Options for a tap on the hooks of linking that works on `compilation.modulesToLink`. It is called in every build, and
 * what it has done to the other modules stays.
 */
export function incremental(name: string, stage = 0): Tap {
  return { ...repeatable(name, stage), incremental: true } as Tap;
}

/** The first tap on a hook that must run in every build. */
export function unrepeatableTap(hook: { taps: readonly Tap[] }): Tap | undefined {
  return hook.taps.find((tap) => !("repeatable" in tap && tap.repeatable));
}
