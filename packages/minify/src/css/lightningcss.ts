// Lightning CSS knows which browser needs which prefix, and how to convert colours. It also merges, moves and drops
// declarations, not always rightly, so it is asked about one piece at a time, and sees a whole sheet only on request.

import type { Browsers } from "./browsers";

type Tool = typeof import("lightningcss");

const MAX_ANSWERS = 50_000;
const answers = new Map<string, string>();

const tool = (): Tool => require("lightningcss") as Tool;

/** What Lightning CSS writes for the declarations of one block, or nothing if it can't read them. */
export function askAboutDeclaration(declaration: string, { targets }: Pick<Browsers, "targets">): string {
  return remembered(declaration, targets, (code) =>
    tool().transformStyleAttribute({ code, targets, minify: true }),
  );
}

/** The same for a rule. */
export function askAboutRule(rule: string, { targets }: Browsers): string {
  return remembered(rule, targets, (code) => tool().transform({ filename: "", code, targets, minify: true }));
}

function remembered(question: string, targets: object, ask: (code: Buffer) => { code: Uint8Array }): string {
  const key = JSON.stringify(targets) + question;
  let answer = answers.get(key);
  if (answer !== undefined) return answer;
  try {
    answer = ask(Buffer.from(question)).code.toString();
  } catch (error) {
    if (!isSyntaxError(error)) throw error;
    answer = "";
  }
  if (answers.size >= MAX_ANSWERS) answers.clear();
  answers.set(key, answer);
  return answer;
}

function isSyntaxError(error: unknown): boolean {
  return (error as Error).name === "SyntaxError";
}

/** All of Lightning CSS's rewriting, or nothing for a sheet that it can't read. The map's columns count bytes. */
export function rewriteSheet(
  text: string,
  { targets }: Browsers,
  vendorPrefixes: boolean,
  sourceMap: boolean,
): { code: string; mappings?: string } | undefined {
  const { transform, Features } = tool();
  // Lowered `light-dark()` works only if every sheet that sets `color-scheme` is lowered too.
  const exclude = Features.LightDark | Features.DirSelector | (vendorPrefixes ? 0 : Features.VendorPrefixes);
  try {
    const { code, map } = transform({
      filename: "style.css",
      code: Buffer.from(text),
      minify: true,
      sourceMap,
      targets,
      exclude,
    });
    return { code: code.toString(), mappings: map ? JSON.parse(map.toString()).mappings : undefined };
  } catch (error) {
    if (!isSyntaxError(error)) throw error;
    return undefined;
  }
}
