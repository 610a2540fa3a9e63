/** A string matches the start of a name. */
export type Matcher = string | RegExp | ((name: string) => boolean) | readonly Matcher[];

export interface MatchOptions {
  test?: Matcher;
  include?: Matcher;
  exclude?: Matcher;
}

export function matchPart(name: string, matcher: Matcher | undefined): boolean {
  if (!matcher) return true;
  if (typeof matcher === "string") return name.startsWith(matcher);
  if (typeof matcher === "function") return matcher(name);
  return "some" in matcher ? matcher.some((item) => matchPart(name, item)) : name.search(matcher) >= 0;
}

export function matchObject({ test, include, exclude }: MatchOptions, name: string): boolean {
  return matchPart(name, test) && matchPart(name, include) && !(exclude && matchPart(name, exclude));
}
