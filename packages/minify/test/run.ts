import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { minifyScript } from "@bundler/minify";

export function minify(code: string, more: object = {}) {
  return minifyScript({
    name: "main.js",
    code,
    settings: {},
    module: false,
    ecmaVersion: 2015,
    sourceMap: false,
    ...more,
  });
}

/** What a script passes to `log`, and the kind of error that ends it. `id` hides a value from the minifier. */
export function run(code: string) {
  const lines: string[] = [];
  const log = (...values: unknown[]) => void lines.push(values.map((value) => inspect(value)).join(" "));
  try {
    runInNewContext(code, { log, id: (value: unknown) => value, URL });
  } catch (error: any) {
    lines.push(`threw ${error.name}`);
  }
  return lines;
}
