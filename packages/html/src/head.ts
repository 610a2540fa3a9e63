import type { PolicyOptions } from "./content-policy";
import type { Draft } from "./generator";
import type { InlineOption } from "./inline";
import type { IntegrityOption } from "./integrity";
import { attribute, escapeText } from "./markup";

/** `output.html`, and an entry's `html`. */
export interface PageOptions {
  title?: string;
  meta?: Record<string, string>;
  base?: string | { href: string; target?: string };
  inject?: false | "body" | "head";
  scriptLoading?: "auto" | "defer" | "blocking";
  integrity?: IntegrityOption;
  inline?: InlineOption;
  csp?: boolean | PolicyOptions;
}

/** The tags that must come before any text or URL, less those that the head has. */
export function headStart({ meta = {}, base }: PageOptions, present: string[]): string {
  const { href, target } = typeof base === "string" ? { href: base, target: undefined } : (base ?? {});
  const charset =
    meta.charset && !present.includes("charset") ? `<meta${attribute("charset", meta.charset)}>` : "";
  return (
    charset +
    (href && !present.includes("base")
      ? `<base${attribute("href", href)}${attribute("target", target)}>`
      : "")
  );
}

export function headEnd({ meta = {}, title }: PageOptions, present: string[]): string {
  const tags = Object.entries(meta)
    .filter(([name]) => name !== "charset" && !present.includes(`meta:${name}`))
    .map(
      ([name, content]) =>
        `<meta${attribute(name.startsWith("og:") ? "property" : "name", name)}${attribute("content", content)}>`,
    );
  return tags.join("") + (title && !present.includes("title") ? `<title>${escapeText(title)}</title>` : "");
}

/** The page for an entry that has none. */
export function blankPage({ inject, scriptLoading }: PageOptions): Draft {
  const attributes = scriptLoading === "blocking" ? [] : [{ name: "defer", text: "defer" }];
  const sheets: Draft = inject === false ? [] : [{ group: 0, files: "sheet", attributes: [] }];
  const scripts: Draft = inject === false ? [] : [{ group: 0, files: "script", attributes }];
  const [inHead, inBody] = inject === "head" ? [scripts, []] : [[], scripts];
  const head: Draft = [{ slot: "head start" }, { slot: "head end" }, ...sheets, ...inHead];
  return ["<!doctype html><html><head>", ...head, "</head><body>", ...inBody, "</body></html>"];
}
