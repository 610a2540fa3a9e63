import type { Chunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import type { Range } from "@bundler/diagnostics";
import type { Module, Reason } from "@bundler/module-graph";
import { count, formatSize } from "../format";
import type { Decision } from "../report";
import type { Places } from "./places";

export interface Naming {
  module(module: Module): string;
  chunk(chunk: Chunk): string;
  path(path: string): string;
}

type Sentence = [Decision["topic"], (reason: Reason, module: Module, name: Naming, places: Places) => string];

const EXCERPT_LENGTH = 70;
const HOISTING_BAILOUT = "ModuleConcatenation bailout: ";

const SENTENCES: Record<string, Sentence> = {
  "side-effect": [
    "side-effects",
    ({ range }, module, _, places) => {
      const { line, text } = places.statementAt(module, range as Range);
      const where = line ? `line ${line}` : "what its loaders gave";
      return `It can't be dropped, since ${where} has a side effect: ${excerpt(text)}`;
    },
  ],
  "side-effects-flag": [
    "side-effects",
    ({ sideEffects, manifest }, _, name) => {
      const claim = sideEffects
        ? "side effects, so it can't be dropped"
        : "no side effects, so it stays only if an export is used";
      return `${manifest ? name.path(manifest as string) : "A rule"} says that it has ${claim}.`;
    },
  ],
  hoisted: [
    "hoisting",
    ({ root }, _, name) => `It is hoisted into the scope of ${name.module(root as Module)}.`,
  ],
  nested: [
    "hoisting",
    ({ root }, _, name) => `It keeps its own scope, inside that of ${name.module(root as Module)}.`,
  ],
  "split-chunk": [
    "chunks",
    ({ cacheGroup, chunk, sharedBy }, _, name) =>
      `The cache group "${cacheGroup}" of splitChunks moved it from ${count(sharedBy as number, "chunk")} to ${name.chunk(chunk as Chunk)}.`,
  ],
  "split-capped": [
    "chunks",
    ({ cacheGroup, chunk }, _, name) =>
      `The cache group "${cacheGroup}" left it in ${name.chunk(chunk as Chunk)}, which may make no more requests.`,
  ],
  "max-size": [
    "chunks",
    ({ chunk, maxSize }, _, name) =>
      `maxSize${typeof maxSize === "number" ? ` (${formatSize(maxSize)})` : ""} cut its chunk up, and put it in ${name.chunk(chunk as Chunk)}.`,
  ],
  "chunks-merged": [
    "chunks",
    ({ rule, chunk }, _, name) => `Its chunk was merged into ${name.chunk(chunk as Chunk)} (${rule}).`,
  ],
  "chunk-condition": [
    "chunks",
    ({ chunk }, _, name) => `It can't be loaded lazily, so it was moved to ${name.chunk(chunk as Chunk)}.`,
  ],
};

/** Turns the reasons that optimisers recorded into sentences. */
export function recordDecisions(
  module: Module,
  compilation: Compilation,
  naming: Naming,
  places: Places,
): Decision[] {
  const { moduleGraph, requestShortener } = compilation;
  // Stats print the obstacles to hoisting too, so they have their words already.
  const obstacles = moduleGraph
    .getOptimizationBailout(module)
    .map((bailout) => (typeof bailout === "function" ? bailout(requestShortener) : bailout))
    .filter((text) => text.startsWith(HOISTING_BAILOUT))
    .map((text) => `It is not hoisted: ${text.slice(HOISTING_BAILOUT.length).replace(/^Module /, "it ")}.`);
  return moduleGraph.getReasons(module).flatMap((reason): Decision[] => {
    const { code } = reason;
    if (code.startsWith("hoisting-"))
      return obstacles.splice(0, 1).map((text) => ({ topic: "hoisting", code, text }));
    if (!Object.hasOwn(SENTENCES, code)) return [];
    const [topic, say] = SENTENCES[code];
    return [{ topic, code, text: say(reason, module, naming, places) }];
  });
}

function excerpt(statement: string): string {
  const text = statement.slice(0, 500).replace(/\s+/g, " ");
  return text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}…` : text;
}
