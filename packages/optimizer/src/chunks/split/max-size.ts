import type { SizedItem, Sizes } from "@bundler/chunk-graph";
import { partitionBySize } from "@bundler/chunk-graph";
import type { Chunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import type { Module } from "@bundler/module-graph";
import { makePathsRelative } from "@bundler/module-graph";
import { fullModuleName, hexHash, shorten, toFileNamePart } from "../ids/names";
import { sizesOf } from "./candidate";
import type { SizeLimits } from "./options";

interface Item extends SizedItem {
  module: Module;
}

/** Cuts a chunk into parts within the strictest of the limits. The chunk itself becomes the last part. */
export function cutToSize(
  chunk: Chunk,
  limits: SizeLimits[],
  hidePathInfo: boolean,
  compilation: Compilation,
): void {
  const { chunkGraph, moduleGraph, compiler } = compilation;
  const maxSize = combine(Math.min, [
    ...(chunk.canBeInitial() ? limits.map((limit) => limit.maxInitialSize) : []),
    ...(chunk.isOnlyInitial() ? [] : limits.map((limit) => limit.maxAsyncSize)),
  ]);
  if (Object.keys(maxSize).length === 0) return;
  const minSize = combine(
    Math.max,
    limits.map((limit) => limit.minSize),
  );
  warnOfContradiction(minSize, maxSize, compilation);

  const { delimiter } = limits[0];
  const items = chunkGraph
    .getChunkModules(chunk)
    .map((module) => ({ module, key: keyOf(module, compiler.context, delimiter), sizes: sizesOf(module) }));
  const parts = partitionBySize<Item>(items, minSize, maxSize);
  if (parts.length < 2) return;

  const baseName = chunk.name;
  const takenNames = new Set<string>();
  parts.forEach((part, index) => {
    const label = labelOf(part, takenNames);
    const name =
      baseName && shorten(baseName + delimiter + (hidePathInfo ? hexHash(label, 8) : label), delimiter);
    if (index === parts.length - 1) {
      chunk.name = name;
      return;
    }
    const target = compilation.addChunk(name);
    chunk.split(target);
    target.chunkReason = chunk.chunkReason;
    // A name with no placeholder can serve only one file.
    if (typeof chunk.filenameTemplate !== "string" || chunk.filenameTemplate.includes("[")) {
      target.filenameTemplate = chunk.filenameTemplate;
    }
    const reason = { code: "max-size", chunk: target, maxSize };
    for (const { module } of part) {
      if (!module.chunkCondition(target, compilation)) continue;
      chunkGraph.connectChunkAndModule(target, module);
      chunkGraph.disconnectChunkAndModule(chunk, module);
      moduleGraph.addReason(module, reason);
    }
  });
}

function keyOf(module: Module, context: string, delimiter: string): string {
  const fullName = fullModuleName(module, context);
  const path = module.nameForCondition();
  const name = path ? makePathsRelative(context, path) : fullName.replace(/^.*!|\?[^?!]*$/g, "");
  return toFileNamePart(name) + delimiter + hexHash(fullName, 8);
}

/** The shortest start of the first key that goes past what the part has in common, and is free. */
function labelOf(part: Item[], taken: Set<string>): string {
  const first = part[0].key;
  const last = part[part.length - 1].key;
  let length = 1;
  while (length < first.length && first[length - 1] === last[length - 1]) length++;
  while (length < first.length && taken.has(first.slice(0, length).toLowerCase())) length++;
  const label = first.slice(0, length);
  taken.add(label.toLowerCase());
  return label;
}

function combine(pick: (a: number, b: number) => number, all: Sizes[]): Sizes {
  const combined: Sizes = {};
  for (const [kind, size] of all.flatMap((sizes) => Object.entries(sizes))) {
    if (size > 0) combined[kind] = pick(combined[kind] ?? size, size);
  }
  return combined;
}

function warnOfContradiction(minSize: Sizes, maxSize: Sizes, { warnings }: Compilation): void {
  const kind = Object.keys(maxSize).find((one) => minSize[one] > maxSize[one]);
  if (kind === undefined) return;
  const message = `splitChunks has a minSize (${minSize[kind]}) above its maxSize (${maxSize[kind]}).`;
  if (warnings.some((warning) => warning.message === message)) return;
  const hint = "minSize wins, so chunks stay larger than maxSize. Lower minSize, or raise maxSize.";
  warnings.push(new Diagnostic(message, { code: "split-chunks-sizes", hint }));
}
