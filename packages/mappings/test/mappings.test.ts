import { SourceMap } from "node:module";
import {
  CachedSource,
  ConcatSource,
  OriginalSource,
  PrefixSource,
  RawSource,
  ReplaceSource,
  SourceMapSource,
} from "webpack-sources";
import { mapOf, Origins, TransformedSource } from "../src";

/** Where the first `word` of a source's text comes from, as Node reads the map. */
function originOf(source: any, word: string, options = {}) {
  const lines = source.source().split(word)[0].split("\n");
  const entry: any = new SourceMap(mapOf(source, options) as any).findEntry(
    lines.length - 1,
    lines.at(-1).length,
  );
  return entry.originalSource && `${entry.originalSource}:${entry.originalLine}:${entry.originalColumn}`;
}

function edited() {
  const source = new ReplaceSource(
    new OriginalSource("import x from 'x';\nfirst(x);\n  second(third);\n", "a.js"),
  );
  source.replace(0, 18, "");
  source.insert(19, "/* two\nlines */");
  source.replace(25, 25, "imported.default");
  return source;
}

test("follows words through edits, indentation, caching and joining", () => {
  const bundle = new ConcatSource(
    "header();\n",
    new PrefixSource("\t\t", new CachedSource(edited())),
    new OriginalSource("é😀 + last", "b.js"),
  );
  expect(["first", "imported", "second", "third", "last"].map((word) => originOf(bundle, word))).toEqual([
    "a.js:1:0",
    "a.js:1:6",
    "a.js:2:2",
    "a.js:2:9",
    "b.js:0:6",
  ]);
  expect(originOf(bundle, "header")).toBeUndefined();
});

test("names the identifier that an edit replaced, and holds the originals", () => {
  const map = mapOf(edited())!;
  expect(map.names).toEqual(["x"]);
  expect(map.sourcesContent![0]).toMatch(/^import x/);
});

test("without columns, maps a line to a line", () => {
  expect(originOf(edited(), "third", { columns: false })).toBe("a.js:2:0");
});

test("text with no original has no map", () => {
  expect(mapOf(new ConcatSource("a", new RawSource("b")))).toBeNull();
});

test("leads through a loader's map, and keeps its ignore list", () => {
  const map = { version: 3, file: "x", sources: ["a.ts"], names: [], mappings: "AAEA,IAAM", ignoreList: [0] };
  const source = new ReplaceSource(new SourceMapSource("let value;", "a.js", map));
  source.insert(0, "/* moved */ ");
  expect(originOf(source, "value")).toBe("a.ts:2:6");
  expect(mapOf(source)!.ignoreList).toEqual([0]);
});

test("composes a minifier's map with the edits before it", () => {
  const input = new ConcatSource("{\n", new OriginalSource("\n\nlet value;", "a.js"), "}");
  // `let` is at 3:0 of the input, and `value`, now `v`, at 3:4.
  const minifierMap = { mappings: "AAAA,CAGA,IAAIA", names: ["value"] };
  const output = new TransformedSource("{let v}", minifierMap, new Origins(input, input.source() as string));
  expect(originOf(output, "v")).toBe("a.js:2:4");
  expect(originOf(output, "{")).toBeUndefined();
  expect(output.map()!.names).toEqual(["value"]);
});
