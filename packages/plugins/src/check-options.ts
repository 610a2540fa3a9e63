import { didYouMean } from "@bundler/diagnostics";

/** The kinds of value that each option takes, as in `"string function"`. One that ends in `!` is required. */
export type OptionKinds<T> = Record<keyof T, string>;

/** Throws for an option that the plugin doesn't have, or that has the wrong kind of value. */
export function checkOptions<T extends object>(plugin: string, options: T, kinds: OptionKinds<T>): void {
  const fail = (problem: string) => {
    throw Object.assign(new Error(`${plugin}: ${problem}`), { name: "ValidationError" });
  };
  if (kindOf(options) !== "object") fail(`the options must be an object, not ${kindOf(options)}.`);
  for (const name of Object.keys(options)) {
    if (Object.hasOwn(kinds, name)) continue;
    const nearest = didYouMean(name, Object.keys(kinds));
    fail(
      `there is no option "${name}". ${nearest ? `Did you mean "${nearest}"?` : `It has ${Object.keys(kinds).join(", ")}.`}`,
    );
  }
  for (const [name, text] of Object.entries<string>(kinds)) {
    const kind = kindOf(options[name as keyof T]);
    const allowed = text.replace("!", "").split(" ");
    if (kind === "undefined" ? text.endsWith("!") : !allowed.includes(kind)) {
      fail(`"${name}" must be of type ${allowed.join(" or ")}, not ${kind}.`);
    }
  }
}

function kindOf(value: unknown): string {
  if (typeof value !== "object") return typeof value;
  const tag = Object.prototype.toString.call(value).slice(8, -1).toLowerCase();
  return ["null", "array", "regexp"].includes(tag) ? tag : "object";
}
