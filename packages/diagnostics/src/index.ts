import type { Report, ReportStyle } from "./format";
import type { Place, PlacedText } from "./place";

export * from "./diagnostic";
export { didYouMean } from "./did-you-mean";
export { fullMessage, type MessageParts, separateParts } from "./full-message";
export { formatLocation, LineIndex } from "./line-index";
export type { Place, PlacedText, Report, ReportStyle };

/** Finds a range or location in a text, and through the text's source map if it has one. */
export function findPlace(source: PlacedText): Place | undefined {
  return (require("./place") as typeof import("./place")).findPlace(source);
}

/** The line of a place, with a marker under it. */
export function codeFrame(place: Place): string {
  return (require("./format") as typeof import("./format")).codeFrame(place);
}

/** A diagnostic as text: a heading with its code and place, the frame, the message and the hint. */
export function formatReport(report: Report, style?: ReportStyle): string {
  return (require("./format") as typeof import("./format")).formatReport(report, style);
}

/** `JSON.parse`, but what it throws is a diagnostic with the range of the fault. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw (require("./json-fault") as typeof import("./json-fault")).jsonFault(text);
  }
}
