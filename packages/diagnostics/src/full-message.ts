import { stripVTControlCharacters } from "node:util";

/** An error or warning as statistics hold it. */
export interface MessageParts {
  message: string;
  hint?: string;
  place?: string;
  frame?: string;
}

/**
 * The message with its hint and frame, for tools that print nothing else. The frame comes last, since some of them cut
 * a message at what looks like a stack, and a line of source may.
 */
export function fullMessage(parts: MessageParts): string {
  const { message, hint, place, frame } = separateParts(parts);
  return message + hintLines(hint) + frameLines(place, frame);
}

/** The parts for a layout of one's own, with nothing in two of them. */
export function separateParts<Parts extends MessageParts>(parts: Parts): Parts {
  const { hint, place, frame } = parts;
  const message = String(parts.message).replace(frameLines(place, frame), "").replace(hintLines(hint), "");
  return { ...parts, message, frame: frame && hasOwnFrame(message, frame) ? undefined : frame };
}

function hintLines(hint: string | undefined): string {
  return hint ? `\n${hint}` : "";
}

function frameLines(place: string | undefined, frame: string | undefined): string {
  return frame ? `\n\n${place ? `${place}\n` : ""}${frame}` : "";
}

/** Babel, PostCSS and Sass quote the line themselves. */
function hasOwnFrame(message: string, frame: string): boolean {
  const line = frame.slice(frame.indexOf("|") + 1, frame.indexOf("\n")).replaceAll("…", "");
  const withoutSpace = (text: string) => text.replace(/\s/g, "");
  return (
    message.includes("^") && withoutSpace(stripVTControlCharacters(message)).includes(withoutSpace(line))
  );
}
