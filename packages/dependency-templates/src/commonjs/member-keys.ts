import type { MemberKey } from "@bundler/parser";
import type { ReplaceSource } from "webpack-sources";

/** Writes an export's name in the output where the source has its own. */
export function renameKey(source: ReplaceSource, key: MemberKey, usedName: string | false): void {
  if (usedName === false || usedName === key.name) return;
  // Renamed exports are identifiers, and ES5 allows a reserved word after a dot.
  const code = key.quoted ? JSON.stringify(usedName) : usedName;
  source.replace(key.range[0], key.range[1] - 1, code);
}
