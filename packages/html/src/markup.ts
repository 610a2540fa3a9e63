export function escapeAttribute(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
}

export function escapeText(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

/** An attribute with a space before it, or nothing if it has no value. */
export function attribute(name: string, value: string | false | undefined): string {
  return typeof value === "string" ? ` ${name}="${escapeAttribute(value)}"` : "";
}
