import * as tapable from "tapable";
import { trackTap, type Tap } from "./tracking";

type Kind = Exclude<keyof typeof tapable, "HookMap" | "MultiHook">;

/** The members that tapable leaves to subclasses. Its type declarations omit them. */
interface Extensible {
  name: string | undefined;
  compile(options: { taps: Tap[] }): unknown;
}

/** Extends one of tapable's classes, so that its taps are tracked. `hook.taps` still holds the plugins' own functions. */
export function trackedHook(kind: Kind): new () => never {
  const Base = tapable[kind] as unknown as new () => Extensible;
  class Tracked extends Base {
    override compile(options: { taps: Tap[] }): unknown {
      return super.compile({ ...options, taps: options.taps.map((tap) => trackTap(tap, this)) });
    }
  }
  if (kind.startsWith("Sync")) {
    for (const method of ["tapAsync", "tapPromise"]) {
      Reflect.set(Tracked.prototype, method, function (this: Extensible) {
        throw new Error(`${method} is not supported on a ${kind}: use tap on ${this.name ?? "this hook"}`);
      });
    }
  }
  return Object.defineProperty(Tracked, "name", { value: kind }) as new () => never;
}

/** Names each hook that it makes after its key, as in `call.for(require)`. */
export class NamingHookMap<H> extends tapable.HookMap<H> {
  constructor(factory: (key: never) => H, name?: string) {
    super((key) => {
      const hook = factory(key as never);
      if (this.name !== undefined) giveName(hook, `${this.name}.for(${String(key)})`);
      return hook;
    }, name);
  }
}

/** Names each hook of a set after its key (`compiler.emit`, given the owner `compiler`), for messages and traces. */
export function nameHooks<T extends object>(hooks: T, owner?: string): T {
  for (const key of Object.keys(hooks)) {
    // Reading a getter would make a hook that is meant to be made on demand.
    giveName(Object.getOwnPropertyDescriptor(hooks, key)?.value, owner ? `${owner}.${key}` : key);
  }
  return hooks;
}

function giveName(hook: unknown, name: string): void {
  if (typeof hook === "object" && hook !== null && "intercept" in hook && "name" in hook) hook.name ??= name;
}
