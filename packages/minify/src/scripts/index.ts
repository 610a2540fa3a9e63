import { type EditedText, editText, mapAroundEdits } from "@bundler/mappings";
import type { MinifyInput, MinifyOutput } from "../types";
import { formatOf } from "./format";
import { commonGuards, GUARDED_WORDS, markerFor, oxcGuards, removeGuards } from "./guards";
import { licensesIn } from "./licenses";
import { rewriteLiterals, unescapedCharacters } from "./literals";
import { hasLongChain, minifyWithOxc, prepareOxc, syntaxThatNeedsTerser } from "./oxc";
import { asksForEs5, optionThatNeedsTerser } from "./oxc-options";
import { OxcProcess } from "./oxc-process";
import { type Scan, scan } from "./scan";
import { minifyWithTerser } from "./terser";

/** Minifies with oxc, or with terser where oxc would be wrong. It rejects code that neither can parse. */
export async function minifyScript(input: MinifyInput): Promise<MinifyOutput> {
  const { code, settings } = input;
  const option = optionThatNeedsTerser(settings);
  if (!option && input.ecmaVersion > 5) prepareOxc(input);
  const found = scan(code, GUARDED_WORDS);
  if (!found) return withTerser(input, found, "its literals or brackets seem not to be closed");
  if (option) return withTerser(input, found, `oxc lacks the option ${option}`);
  const isOld = input.ecmaVersion === 5;
  if (isOld && !(input.isEs5Engine && hasNewerSyntax(code, found)))
    return withTerser(input, found, "output.environment lacks syntax that oxc would write");
  if (asksForEs5(settings) && !hasNewerSyntax(code, found))
    return withTerser(input, found, "the option ecma is 5");
  const syntax = syntaxThatNeedsTerser(code, found);
  if (syntax) return withTerser(input, found, `it has ${syntax}, which oxc gets wrong`);
  if (hasLongChain(code)) return withoutCompressing(input, found, "it has a very long chain of declarations");
  return withOxc(input, found, isOld ? "it already holds syntax newer than ES5" : "that is the default");
}

/** An engine that runs any of these has the rest of what oxc writes. `let` and `const` prove less: IE 11 has them. */
function hasNewerSyntax(code: string, { hasArrow, templates, occurrences }: Scan): boolean {
  const isClass = (end: number): boolean =>
    /^(?:\s+[\w$]+\s+extends\s|(?:\s+[\w$]+)?\s*\{)/.test(code.slice(end, end + 200));
  return (
    hasArrow || templates.length > 0 || occurrences.some(({ word, end }) => word === "class" && isClass(end))
  );
}

async function withOxc(input: MinifyInput, found: Scan, reason: string): Promise<MinifyOutput> {
  const { code, settings } = input;
  const marker = markerFor(code);
  const guarded = editText(code, commonGuards(code, found, marker).concat(oxcGuards(code, found, marker)));
  const running = minifyWithOxc({ ...input, code: guarded.after });
  await OxcProcess.filesSent();
  const [licenses, unescaped] = [licensesIn(code, found.comments), allowedCharacters(input)];
  const answer = await running;
  if (!("error" in answer))
    return { ...finish(answer, guarded, marker, unescaped), licenses, minifiedBy: { tool: "oxc", reason } };
  // Compressing is what makes a deep tree out of a long run of statements.
  if (answer.crashed && settings.compress !== false) return withoutCompressing(input, found, answer.error);
  return withTerser(input, found, answer.crashed ? answer.error : `oxc refused it: ${answer.error}`);
}

async function withTerser(
  input: MinifyInput,
  found: Scan | undefined,
  reason: string,
): Promise<MinifyOutput> {
  const marker = markerFor(input.code);
  // A guard leaves a parenthesis, which would continue a line that has no semicolon.
  const hasSemicolons = formatOf(input.settings).semicolons !== false;
  const guarded = editText(input.code, found && hasSemicolons ? commonGuards(input.code, found, marker) : []);
  const output = await minifyWithTerser({ ...input, code: guarded.after });
  return {
    ...output,
    ...finish(output, guarded, marker, allowedCharacters(input)),
    minifiedBy: { tool: "terser", reason },
  };
}

/** Options such as `drop_console` belong to that step, so a file that has some goes to terser instead. */
function withoutCompressing(input: MinifyInput, found: Scan, reason: string): Promise<MinifyOutput> {
  if (typeof input.settings.compress === "object") return withTerser(input, found, reason);
  const settings = { ...input.settings, compress: false };
  return withOxc({ ...input, settings }, found, `${reason}, so it was only mangled`);
}

function allowedCharacters({ code, settings }: MinifyInput): Set<string> {
  return formatOf(settings).ascii_only ? new Set() : unescapedCharacters(code);
}

/** Takes the guards out of a tool's output, rewrites its literals, and corrects its map for both. */
function finish(
  { code, map }: MinifyOutput,
  guarded: EditedText,
  marker: string,
  unescaped: Set<string>,
): MinifyOutput {
  const found = scan(code);
  const edits = removeGuards(code, marker).concat(
    found ? rewriteLiterals(code, found, unescaped, marker) : [],
  );
  const output = editText(code, edits);
  return { code: output.after, map: map && mapAroundEdits(map, guarded, output) };
}
