import { boolean, computed, either, option, record } from "../schema/dsl";

export const native = option(
  "Replace known loaders and minimizers with native tools, where those do the same job. An object picks single " +
    'tools, as in `{ "babel-loader": true }`, or leaves some out with `false`.',
  either(boolean, record(boolean)),
  computed("what `BUNDLER_NATIVE` says: `1`, `0`, or tools with commas between", () =>
    fromVariable(process.env.BUNDLER_NATIVE?.trim()),
  ),
);

function fromVariable(value: string | undefined): boolean | Record<string, boolean> | undefined {
  if (!value) return undefined;
  if (/^(?:1|true|0|false)$/i.test(value)) return /^[1t]/i.test(value);
  const tools = value.split(/[\s,]+/).filter(Boolean);
  return Object.fromEntries(tools.map((tool) => [tool.replace(/^-/, ""), !tool.startsWith("-")]));
}
