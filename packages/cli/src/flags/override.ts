import { type FlagProblem, processArguments } from "@bundler/config";
import { didYouMean } from "@bundler/diagnostics";
import { UsageError } from "../usage-error";
import type { Overrides } from "./parse";

/** A copy of `options` in which the flags have won. */
export function withOverrides<T extends object>(options: T, { flags, values }: Overrides): T {
  const copy = { ...options };
  const problems = Object.keys(values).length > 0 ? processArguments(flags, copy, values) : null;
  if (problems) throw errorFor(problems.filter(({ argument }) => argument === problems[0].argument));
  return copy;
}

function errorFor(problems: FlagProblem[]): UsageError {
  const [{ argument, value }] = problems;
  const blocked = problems.find(({ type }) => type.startsWith("unexpected"));
  if (blocked) {
    const path = blocked.path.replace(/\[\]$/, "");
    const kind = blocked.type === "unexpected-non-array-in-path" ? "a list" : "an object";
    const hint = kind === "a list" ? `Add --${argument}-reset to replace it.` : undefined;
    return new UsageError(`--${argument} can't be applied, since the config's ${path} is not ${kind}.`, hint);
  }
  const choices = [...new Set(problems.flatMap(({ expected }) => expected?.split(" | ") ?? []))];
  if (choices.length === 0) return new UsageError(`--${argument} takes one value.`);
  const nearest = didYouMean(String(value), choices);
  const message = `--${argument} must be ${choices.join(" or ")}, but is "${value}".`;
  return new UsageError(message, nearest && `Did you mean "${nearest}"?`);
}
