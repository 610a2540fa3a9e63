/** A pattern for what may stand between two tokens. The syntax tree has no offsets for keywords and operators. */
export const GAP = String.raw`(?:\s|/\*[^]*?\*/|//.*)*`;

/** Where a sticky pattern that matches at `start` ends. */
export function endOfMatch(pattern: RegExp, source: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : undefined;
}
