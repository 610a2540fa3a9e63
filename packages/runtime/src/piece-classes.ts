/** webpack's class for a piece, where that is not its name in Pascal case. */
const CLASS_NAMES: Record<string, string | undefined> = {
  "chunk loaded": "OnChunksLoaded",
  "chunk preload function": "ChunkPrefetchFunction",
  "get update manifest filename": "GetMainFilename",
  "hasOwnProperty shorthand": "HasOwnProperty",
  sharing: "Share",
  "startup prefetch": "ChunkPrefetchStartup",
  "trusted types policy": "GetTrustedTypesPolicy",
  "trusted types script": "CreateScript",
  "trusted types script url": "CreateScriptUrl",
};

const classes = new Map<string, object>();

/** Plugins pick a runtime module by `constructor.name`. Returns a subclass of `Base` with the name that they expect. */
export function classForPiece<C extends abstract new (...args: never[]) => object>(Base: C, name: string): C {
  let known = classes.get(name);
  if (!known) {
    const stem =
      CLASS_NAMES[name] ?? name.replace(/(?:^_*| |_+)(\w?)/g, (_, first: string) => first.toUpperCase());
    known = class extends (Base as unknown as typeof Object) {};
    classes.set(name, Object.defineProperty(known, "name", { value: `${stem}RuntimeModule` }));
  }
  return known as C;
}
