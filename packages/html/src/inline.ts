import type { Compilation } from "@bundler/compiler";

export type InlineOption = boolean | "script" | "style" | RegExp[];

export function isInlined(option: InlineOption | undefined, tag: "script" | "style", file: string): boolean {
  return Array.isArray(option)
    ? option.some((pattern) => file.search(pattern) >= 0)
    : option === true || option === tag;
}

/** Stands for a file's content, which is final only after the page is written. */
export function inlineMark(file: string): string {
  return `__BUNDLER_INLINE<${file}>`;
}

export function fillInlined(text: string, compilation: Compilation): string {
  return text.replace(/__BUNDLER_INLINE<([^>]*)>/g, (_, file: string) => {
    const content = compilation.getAsset(file)?.source.source().toString() ?? "";
    // Either would keep the element from ending where it should.
    const safe = content.replace(/<\/(script|style)/gi, "<\\/$1");
    return /\.css(?:$|\?)/.test(file) ? safe : safe.replaceAll("<!--", "\\x3C!--");
  });
}
