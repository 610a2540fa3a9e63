import type { Range } from "./scan";

/** webpack's rule, for a comment with its delimiters. */
const STARTS_AS_LICENSE = /^\/[*/]\**!/;
const NAMES_LICENSE = /@(?:preserve|license|cc_on)/i;

export function isLicense(comment: string): boolean {
  return STARTS_AS_LICENSE.test(comment) || NAMES_LICENSE.test(comment);
}

export function licensesIn(code: string, comments: Range[]): string[] {
  return comments.map(({ start, end }) => code.slice(start, end)).filter(isLicense);
}
