/** Where each line begins, by JavaScript's idea of a line. */
export function lineStartsOf(text: string): number[] {
  const starts = [0];
  const hasLoneReturn = text.includes("\r") && /\r(?!\n)/.test(text);
  if (hasLoneReturn || text.includes("\u2028") || text.includes("\u2029")) {
    for (const match of text.matchAll(/\r\n|[\r\n\u2028\u2029]/g)) {
      starts.push(match.index + match[0].length);
    }
  } else {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  }
  return starts;
}

/**
 * The index of the last of the sorted `starts` that is not after `offset`, or -1. Look-ups mostly move
 * forward by a little, so the previous answer is tried first.
 */
export function indexAt(starts: readonly number[], offset: number, previous: number): number {
  let low = -1;
  let high = starts.length - 1;
  if (previous >= 0 && previous <= high && starts[previous] <= offset) {
    low = previous;
    for (const end = Math.min(low + 4, high); low < end; low++) {
      if (starts[low + 1] > offset) return low;
    }
  }
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
