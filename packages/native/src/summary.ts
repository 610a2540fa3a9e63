import type { Decision } from "./stand-in";

const MAX_REASONS = 4;

export interface Tally {
  /** One for each module and tool. */
  loaders: Decision[];
  minimizers: Decision[];
}

/** Such as `babel-loader (998 files)` and `terser-webpack-plugin`. */
export function listReplaced({ loaders, minimizers }: Tally): string[] {
  const replaced = (decisions: Decision[]) =>
    count(decisions.filter(({ declined }) => !declined).map(({ tool }) => tool));
  return [
    ...replaced(loaders).map(([tool, files]) => `${tool} (${filesText(files)})`),
    ...replaced(minimizers).map(([tool]) => tool),
  ];
}

/** A line for what was replaced, and one for what was not. */
export function summarize(tally: Tally): string[] {
  const kept = (decisions: Decision[]) =>
    count(decisions.filter(({ declined }) => declined).map(({ tool, declined }) => `${tool}\0${declined}`));
  const reasons = [
    ...kept(tally.minimizers).map(([key]) => key.replace("\0", ", as ")),
    ...kept(tally.loaders).map(([key, files]) => key.replace("\0", ` for ${filesText(files)}, as `)),
  ];
  if (reasons.length > MAX_REASONS + 1) {
    reasons.splice(
      MAX_REASONS,
      Infinity,
      `${reasons.length - MAX_REASONS} more, which "bundler explain <file>" gives`,
    );
  }
  const replaced = listReplaced(tally);
  return [
    replaced.length > 0 ? `Replaced ${replaced.join(", ")}.` : "",
    reasons.length > 0 ? `Kept ${reasons.join("; ")}.` : "",
  ].filter(Boolean);
}

/** The most frequent first. */
function count(keys: string[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts].sort(([a, x], [b, y]) => y - x || a.localeCompare(b));
}

function filesText(files: number): string {
  return files === 1 ? "1 file" : `${String(files).replace(/\B(?=(?:\d{3})+$)/g, ",")} files`;
}
