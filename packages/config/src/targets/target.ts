import { ConfigError } from "../config-error";
import { featuresOf } from "./features";
import { combine, PLATFORMS, type Traits } from "./platforms";

/** What is known of the places where the output runs. */
export interface Target extends Traits {
  /** It runs both in browsers and in Node. */
  universal?: boolean;
}

const PLATFORM_KEYS = [
  "web",
  "browser",
  "webworker",
  "node",
  "deno",
  "bun",
  "nwjs",
  "electron",
  "universal",
] as const;

/** `compiler.platform`. `null` means that the platforms of a combined target differ. */
export type Platform = Pick<Target, (typeof PLATFORM_KEYS)[number]>;

export function resolveTarget(target: string | string[] | false, context: string): Target {
  if (target === false) return {};
  const traits = combine([target].flat().map((name) => traitsOf(name, context)));
  return { ...traits, universal: traits.node === null && traits.web === null };
}

export function platformOf(target: Target): Platform {
  return Object.fromEntries(PLATFORM_KEYS.map((key) => [key, target[key]]));
}

function traitsOf(name: string, context: string): Traits {
  if (name === "browserslist" || name.startsWith("browserslist:")) {
    const { browserslistTraits } = require("./browserslist") as typeof import("./browserslist");
    return browserslistTraits(name.slice("browserslist:".length), context);
  }
  const edition = /^es(\d+)$/.exec(name);
  if (edition) {
    const number = Number(edition[1]);
    return featuresOf("es", String(number > 5 && number < 1000 ? number + 2009 : number));
  }
  const version = /\d+(\.\d+)*/.exec(name)?.[0];
  const platform = version ? name.replace(version, "") : name;
  if (Object.hasOwn(PLATFORMS, platform)) return PLATFORMS[platform](version);
  const known = [...Object.keys(PLATFORMS), "es2020", "browserslist"].join(", ");
  throw new ConfigError([
    { path: "target", message: `There is no target "${name}".`, hint: `The targets are ${known}.` },
  ]);
}
