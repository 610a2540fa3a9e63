import { UsageError } from "../usage-error";

export type Env = Record<string, unknown>;

const PROTOTYPE_KEYS = new Set(["__proto__", "constructor", "prototype"]);

/** `a`, `b=1` and `c.d=2` give `{ a: true, b: "1", c: { d: "2" } }`. `e=` leaves `e` undefined. */
export function parseEnv(assignments: readonly string[]): Env {
  const env: Env = {};
  for (const assignment of assignments) {
    const at = assignment.indexOf("=");
    const keys = (at < 0 ? assignment : assignment.slice(0, at)).split(/\.(?!$)/);
    const refused = keys.find((key) => PROTOTYPE_KEYS.has(key));
    if (refused) throw new UsageError(`--env ${assignment} can't use "${refused}" as a key.`);
    let holder = env;
    for (const key of keys.slice(0, -1)) {
      if (!Object.hasOwn(holder, key) || typeof holder[key] !== "object") holder[key] = {};
      holder = holder[key] as Env;
    }
    holder[keys[keys.length - 1]] = at < 0 ? true : assignment.slice(at + 1) || undefined;
  }
  return env;
}
