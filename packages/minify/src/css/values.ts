import { Tokens } from "@bundler/css-tokens";
import type { Node } from "./sheet";
import { withoutSpaces } from "./spaces";

/** webpack's switches for rewriting values. */
export interface ValueOptions {
  /** Writes a length in a shorter unit where that is exact, as `1pc` for `16px`. */
  convertLengthUnits?: boolean;
  /** Shortens the values of custom properties, which a script can read back as text. */
  rewriteCustomProperties?: boolean;
}

/** What can be rewritten, after the strings, URLs and names that hide it. */
const PARTS = /"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|url\([^"')]*\)|(?:\\[^]|[\w#.\u0080-\uffff-])+/gi;

export function rewriteValues(nodes: Node[], options: ValueOptions): Node[] {
  return nodes.map((node) => {
    if (node.kind === "statement") return node;
    if (node.kind !== "declaration") return { ...node, children: rewriteValues(node.children, options) };
    let { value } = node;
    if (node.property.startsWith("--")) {
      if (!options.rewriteCustomProperties || value === " ") return node;
      const tokens = new Tokens(value);
      value = withoutSpaces(tokens, 0, tokens.length, "value").replace(PARTS, shorten);
    }
    return { ...node, value: options.convertLengthUnits ? value.replace(PARTS, inShorterUnit) : value };
  });
}

function shorten(part: string): string {
  return part.replace(/^#([\da-f])\1([\da-f])\2([\da-f])\3$/i, "#$1$2$3").replace(/^(-?)0(?=\.\d)/, "$1");
}

function inShorterUnit(part: string): string {
  const picas = /^-?\d+px$/.test(part) ? Number.parseInt(part, 10) / 16 : NaN;
  return Number.isInteger(picas) && `${picas}pc`.length < part.length ? `${picas}pc` : part;
}
