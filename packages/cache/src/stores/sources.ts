// Lets the codec store webpack-sources' classes, which modules, assets and plugins' results are made of.
import {
  CachedSource,
  ConcatSource,
  OriginalSource,
  PrefixSource,
  RawSource,
  ReplaceSource,
  SourceMapSource,
  type Source,
} from "webpack-sources";
import { registerClass, registerStandIn, type AnyClass } from "@bundler/codec";

type Content = string | Buffer;

function register<T extends Source, Parts extends unknown[]>(
  Class: AnyClass<T>,
  name: string,
  takeApart: (source: T) => [...Parts],
  assemble: (...parts: Parts) => T,
): void {
  registerClass(Class, name, {
    serialize: (source, { write }) => void write(takeApart(source)),
    deserialize: ({ read }) => assemble(...(read() as Parts)),
  });
}

/** Text is stored as bytes, which a pack neither escapes nor moves to another folder. */
function bytesOf(content: Content): Buffer {
  return typeof content === "string" ? Buffer.from(content) : content;
}

register(
  RawSource,
  "RawSource",
  (source) => [bytesOf(source.source()), source.isBuffer()],
  (bytes, isBuffer) => new RawSource(bytes, !isBuffer),
);

register(
  OriginalSource,
  "OriginalSource",
  (source) => [bytesOf(source.source()), source.getName()],
  (bytes, name) => new OriginalSource(bytes, name),
);

register(
  SourceMapSource,
  "SourceMapSource",
  (source) => [...source.getArgsAsBuffers()],
  (...parts) => new SourceMapSource(...(parts as ConstructorParameters<typeof SourceMapSource>)),
);

register(
  ConcatSource,
  "ConcatSource",
  (source) => [source.getChildren()],
  (children) => {
    const source = new ConcatSource();
    source.addAllSkipOptimizing(children);
    return source;
  },
);

register(
  PrefixSource,
  "PrefixSource",
  (source) => [source.getPrefix(), source.original()],
  (prefix, original) => new PrefixSource(prefix, original),
);

register(
  CachedSource,
  "CachedSource",
  (source) => [source.original()],
  (original) => new CachedSource(original),
);

register(
  ReplaceSource,
  "ReplaceSource",
  (source) => [
    source.original(),
    source.getName(),
    source.getReplacements().map(({ start, end, content, name }) => [start, end, content, name] as const),
  ],
  (original, name, replacements) => {
    const source = new ReplaceSource(original, name);
    for (const replacement of replacements) source.replace(...replacement);
    return source;
  },
);

// Any other source, such as one of a plugin's own copy of the package, is stored as its text and its map.
registerStandIn((object) => {
  const source = object as Source;
  if (typeof source.source !== "function" || typeof source.sourceAndMap !== "function") return undefined;
  const { source: content, map } = source.sourceAndMap();
  return map ? new SourceMapSource(content, map.file || "x", map) : new RawSource(content);
});
