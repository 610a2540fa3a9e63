/** What may be put into a `js` template. `false`, `null` and `undefined` leave nothing. */
export type Part = string | number | false | null | undefined | readonly Part[];

const GAP = "\0";

/**
 * Lets generated code be laid out as code. The template's own indentation is removed, a part of several lines is
 * indented like the line that holds it, and a line that holds only empty parts goes. Backslashes are taken as written.
 */
export function js(template: TemplateStringsArray, ...parts: Part[]): string {
  const lines = template.raw.join(GAP).split("\n");
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  const output: string[] = [];
  let next = 0;
  for (const indented of lines) {
    const line = indented.slice(margin);
    if (!line.includes(GAP)) {
      output.push(line);
      continue;
    }
    const lineBreak = `\n${line.slice(0, line.search(/\S/))}`;
    const filled = line.replaceAll(GAP, () => flatten(parts[next++]).replace(/\n(?=[^\n])/g, lineBreak));
    if (filled.trim()) output.push(filled);
  }
  return output.join("\n").trim();
}

function flatten(part: Part): string {
  if (part === false || part == null) return "";
  return typeof part === "object" ? part.map(flatten).filter(Boolean).join("\n") : String(part);
}
