import type { Edit } from "@bundler/mappings";
import type { Occurrence, Scan, Template } from "./scan";
import { isMarkedPure, keepDiscardedValues } from "./try-blocks";

/** They throw for some strings. */
const URI_FUNCTIONS = ["decodeURI", "decodeURIComponent", "encodeURI", "encodeURIComponent"];
const FUNCTIONS = ["escape", "isFinite", "isNaN", "parseFloat", "parseInt"];
const ELEMENTS =
  "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64".split(" ");
const CONSTRUCTORS = ["ArrayBuffer", "WeakMap", "WeakSet", ...ELEMENTS.map((element) => `${element}Array`)];

/**
 * The built-ins whose calls oxc drops and moves though they can throw, or run an argument's `toString`. The
 * value matches what stands between the global's name and its arguments. The tests try every built-in of Node.
 */
const CONVERTING: Record<string, RegExp> = {
  ...Object.fromEntries([...URI_FUNCTIONS, ...FUNCTIONS, ...CONSTRUCTORS].map((name) => [name, /^$/])),
  Date: /^(?:\.parse|\.UTC)?$/,
  Math: /^\.\w+$/,
  Number: /^\.parse(?:Float|Int)$/,
  Object: /^\.(?:hasOwn|getOwnPropertyDescriptor)$/,
  String: /^(?:\.fromCharCode|\.fromCodePoint)?$/,
  Symbol: /^\.for$/,
  URL: /^\.canParse$/,
};

/** With these, oxc can tell for itself, and often works the call out. */
const PLAIN_ARGUMENTS = /^[\d\s.,+*/]*$/;

/** What a scan must look for. */
export const GUARDED_WORDS: ReadonlySet<string> = new Set([
  "try",
  "catch",
  "with",
  "class",
  ...Object.keys(CONVERTING),
]);

/**
 * A guard is a use of an unknown global, the marker. A minifier has to assume that this has effects, so it leaves the
 * code around it in place. `removeGuards` takes them out of its output.
 */
export function markerFor(code: string): string {
  let marker = "$keep$";
  for (let count = 0; code.includes(marker); count++) marker = `$keep${count}$`;
  return marker;
}

/** The guards that every minifier needs. */
export function commonGuards(code: string, { occurrences }: Scan, marker: string): Edit[] {
  const tries = occurrences.filter(({ word, open }) => word === "try" && code[open] === "{");
  return keepDiscardedValues(code, tries, marker);
}

export function oxcGuards(code: string, { occurrences, templates }: Scan, marker: string): Edit[] {
  const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
  return [
    ...occurrences
      .filter((each) => isRiskyCall(code, each))
      .map(({ open }) => insert(open + 1, `...${marker},`)),
    ...occurrences
      .filter((each) => isAliased(code, each))
      .flatMap(({ start, end }) => [insert(start, `${marker}(`), insert(end, ")")]),
    ...templates.flatMap((template) =>
      template.isTagged
        ? scriptEndTags(code, template).map((at) => insert(at, `${marker}-`))
        : conversionEnds(code, template).map((at) => insert(at, `\${${marker}}`)),
    ),
  ];
}

function isRiskyCall(code: string, { word, start, end, open, close }: Occurrence): boolean {
  if (code[open] !== "(" || open - end > 40 || !Object.hasOwn(CONVERTING, word)) return false;
  if (!CONVERTING[word].test(code.slice(end, open).replace(/\s|\?\.$/g, ""))) return false;
  if (isBeforeBody(code, close + 1) || isMarkedPure(code, start)) return false;
  const list = code.slice(open + 1, close);
  return URI_FUNCTIONS.includes(word) ? list.trim() !== "" : !PLAIN_ARGUMENTS.test(list);
}

/** oxc sees through `const decode = decodeURI` and `(0, decodeURI)`. */
function isAliased(code: string, { word, start, end }: Occurrence): boolean {
  return (
    URI_FUNCTIONS.includes(word) &&
    /(?:=|\(0,)\s*$/.test(code.slice(Math.max(0, start - 8), start)) &&
    /^ *[;,)}\r\n](?!\s*=>)/.test(code.slice(end, end + 8))
  );
}

const BODY = /(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/.*[\r\n])*\{/y;

/** A function or a method that is named like a built-in has its body after its parentheses. */
function isBeforeBody(code: string, at: number): boolean {
  BODY.lastIndex = at;
  return BODY.test(code);
}

/** oxc writes `<\/script` in a tagged template too, whose tag then sees the backslash. */
function scriptEndTags(code: string, { parts }: Template): number[] {
  return parts.flatMap(({ start, end }) =>
    Array.from(code.slice(start, end).matchAll(/<\/script/gi), ({ index }) => start + index + 1),
  );
}

/** oxc turns "last = list.pop(); `${list} ${last}`" into "`${list} ${list.pop()}`", which converts the list too soon. */
function conversionEnds(code: string, { parts }: Template): number[] {
  const isRead = (index: number): boolean =>
    !/[.(]/.test(code.slice(parts[index - 1].end, parts[index].start));
  return parts.flatMap(({ end }, index) =>
    index > 0 && index < parts.length - 1 && isRead(index) ? end : [],
  );
}

export function removeGuards(code: string, marker: string): Edit[] {
  const edits: Edit[] = [];
  for (let at = code.indexOf(marker); at >= 0; at = code.indexOf(marker, at + 1)) {
    const end = at + marker.length;
    if (code[end] === "(") edits.push({ start: at, end, text: "" });
    else if (code[end] === "-") edits.push({ start: at, end: end + 1, text: "" });
    else if (code.endsWith("...", at))
      edits.push({ start: at - 3, end: code[end] === "," ? end + 1 : end, text: "" });
    else if (code.endsWith("${", at) && code[end] === "}" && !/(?:\$|\\0)$/.test(code.slice(at - 4, at - 2)))
      edits.push({ start: at - 2, end: end + 1, text: "" });
    // What is left was a substitution, whose removal would join its neighbours into other syntax.
    else edits.push({ start: at, end, text: '""' });
  }
  return edits;
}
