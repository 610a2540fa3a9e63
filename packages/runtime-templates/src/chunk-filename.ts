import { js } from "./js";
import type { Id } from "./startup";
import { literal } from "./text";

/** A stretch of a file name: the same text for all chunks, code, or one text for each chunk of the group. */
export type NamePiece = { text: string } | { code: string } | { texts: readonly string[] };

/** Chunks whose file names come from one template. */
export interface NameGroup {
  chunkIds: readonly Id[];
  pieces: readonly NamePiece[];
}

/** Sets `target` to a function from a chunk's id to its file name. The largest group serves unknown ids too. */
export function chunkFilename(target: string, groups: readonly NameGroup[]): string {
  const [largest, ...others] = groups.toSorted((a, b) => b.chunkIds.length - a.chunkIds.length);
  return js`
    ${target} = function(chunkId) {
      ${others.map((group) => `if (${isOneOf(group.chunkIds)}) return ${nameOf(group)};`)}
      ${largest && `return ${nameOf(largest)};`}
    };
  `;
}

function nameOf({ chunkIds, pieces }: NameGroup): string {
  const operands: string[] = [];
  let text = "";
  for (const piece of pieces) {
    const simple = "texts" in piece ? simplify(piece.texts, chunkIds) : piece;
    if ("text" in simple) {
      text += simple.text;
      continue;
    }
    // The first operand is a string, so that two numeric ids are not added up.
    if (text || operands.length === 0) operands.push(literal(text));
    operands.push(simple.code);
    text = "";
  }
  if (text || operands.length === 0) operands.push(literal(text));
  return operands.join(" + ");
}

function simplify(texts: readonly string[], chunkIds: readonly Id[]): { text: string } | { code: string } {
  const unlikeId = chunkIds
    .map((id, index) => [id, texts[index]] as const)
    .filter(([id, text]) => text !== String(id));
  if (unlikeId.length === 0) return { code: "chunkId" };
  if (texts.every((text) => text === texts[0])) return { text: texts[0] };
  const lookUp = `${literal(Object.fromEntries(unlikeId))}[chunkId]`;
  if (unlikeId.length === texts.length) return { code: lookUp };
  // An id such as "constructor" would find what every object inherits.
  if (chunkIds.some((id) => id in {})) {
    return { code: `${literal(Object.fromEntries(chunkIds.map((id, at) => [id, texts[at]])))}[chunkId]` };
  }
  return { code: `(${lookUp} || chunkId)` };
}

/** A test of whether `chunkId` is one of the ids. */
export function isOneOf(ids: readonly Id[]): string {
  if (ids.length === 1) return `chunkId == ${literal(ids[0])}`;
  return `${literal(Object.fromEntries(ids.map((id) => [id, 1])))}[chunkId] === 1`;
}
