import { TraceMap, originalPositionFor } from "@jridgewell/trace-mapping";
import {
  CachedSource,
  ConcatSource,
  OriginalSource,
  PrefixSource,
  ReplaceSource,
  SourceMapSource,
} from "webpack-sources";
import { createRandom } from "../../../e2e/fuzz/random";
import { mapOf, Origins, TransformedSource } from "../src";

// Each statement is a word of its own and a semicolon, since webpack-sources starts a segment at each statement.
const WORD = /w\d+_/g;

function createTree(random, counter = { words: 0 }, depth = 0) {
  const inner = () => createTree(random, counter, depth + 1);
  switch (depth > 3 ? 0 : random.between(0, 4)) {
    case 0: {
      const statements = Array.from(
        { length: random.between(1, 6) },
        () => `w${counter.words++}_;${random.pick(["", " ", "\n", "\n\n"])}`,
      );
      return new OriginalSource(statements.join(""), `${counter.words}.js`);
    }
    case 1:
      return new ConcatSource(inner(), random.pick(["", "raw;", "raw;\n"]), inner());
    case 2:
      return new PrefixSource("\t", inner());
    case 3:
      return new CachedSource(inner());
    default: {
      const source = new ReplaceSource(inner());
      for (const { 0: word, index } of source.original().source().toString().matchAll(WORD)) {
        if (random.chance(0.2)) source.insert(index, random.pick(["new;", "new;\n"]));
        if (random.chance(0.2))
          source.replace(index, index + word.length - 1, random.pick(["", `w${counter.words++}_`]));
      }
      return source;
    }
  }
}

const wordsOf = (text: string) =>
  text
    .split("\n")
    .flatMap((line, index) =>
      [...line.matchAll(WORD)].map((match) => ({ word: match[0], line: index + 1, column: match.index })),
    );

function originsOf(text: string, map) {
  const traced = new TraceMap(map ?? { version: 3, sources: [], names: [], mappings: "" });
  return wordsOf(text).map(({ word, ...position }) => {
    const { source, line, column } = originalPositionFor(traced, position);
    return `${word} ${source}:${line}:${column}`;
  });
}

const SEEDS = Array.from({ length: 300 }, (_, seed) => seed);

test("each statement of a random tree has the origin that webpack-sources gives it", () => {
  for (const seed of SEEDS) {
    const source = createTree(createRandom(seed));
    const text = source.source().toString();
    expect([seed, originsOf(text, mapOf(source))]).toEqual([seed, originsOf(text, source.map())]);
  }
});

test("a tool's map is composed as webpack-sources composes it", () => {
  for (const seed of SEEDS) {
    const source = createTree(createRandom(seed));
    const text = source.source().toString();
    // The tool takes the line breaks out.
    const tool = new ReplaceSource(new OriginalSource(text, "input"));
    for (const { index } of text.matchAll(/\n/g)) tool.replace(index, index, "");
    const [code, map] = [tool.source().toString(), mapOf(tool)];
    if (!map) continue;
    const ours = new TransformedSource(code, map, new Origins(source, text));
    const theirs = new SourceMapSource(code, "input", map, text, source.map() ?? undefined, true);
    expect([seed, originsOf(code, ours.map())]).toEqual([seed, originsOf(code, theirs.map())]);
  }
});
