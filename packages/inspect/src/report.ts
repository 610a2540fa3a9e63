// A report is plain data, and is what `why`, `check`, `diff` and the page of `analyze` work from. Reports are saved, so
// a release may add a field but not change one: anything else needs a new format, and a way to read the old.

export const REPORT_FORMAT = 1;

export interface Report {
  format: typeof REPORT_FORMAT;
  /** One for each config. */
  builds: BuildRecord[];
}

/** Records refer to each other by their place in these lists. */
export interface BuildRecord {
  name: string;
  mode: string;
  modules: ModuleRecord[];
  chunks: ChunkRecord[];
  files: FileRecord[];
}

export interface ModuleRecord {
  /** Its path from the project's folder. */
  name: string;
  package?: PackageRecord;
  /** Bytes after loaders. */
  size: number;
  sourceHash: string;
  id?: string | number;
  /** The entries that start with it. */
  entries: string[];
  imports: ImportRecord[];
  /** Those that are known at build time. `used` is absent when usage was not analysed. */
  exports: { name: string; used?: boolean }[];
  /** None, if it was left out. */
  chunks: number[];
  decisions: Decision[];
}

export interface PackageRecord {
  name: string;
  version?: string;
  folder: string;
}

/** All of one module's requests of one kind for another. */
export interface ImportRecord {
  module: number;
  request: string;
  /** Counted in the source after loaders. */
  line?: number;
  kind: "import" | "require" | "lazy" | "url" | "other";
  /** The exports that are read, where `*` is the whole module. */
  names: string[];
  /** False if the target would be left out but for other importers. */
  needed: boolean;
  /** It is not written in the source: an optimiser has led it past the re-exports of the module that is requested. */
  shortcut?: true;
}

/** What an optimiser did with a module, and why. */
export interface Decision {
  topic: "chunks" | "side-effects" | "hoisting";
  code: string;
  text: string;
}

export interface ChunkRecord {
  /** Its name; or else the first of the modules that it is made for, which outlasts an id. */
  label: string;
  id?: string | number;
  initial: boolean;
  hasRuntime: boolean;
  /** What made it. */
  reason: string;
  /** The chunks that its code can ask for. */
  loads: number[];
}

export interface Sizes {
  /** After loaders. */
  source: number;
  /** As written, so minified in production. */
  output: number;
  gzip: number;
}

export interface FileRecord extends Sizes {
  name: string;
  hash: string;
  chunk?: number;
  /** The file that it is a copy of, for an asset. */
  origin?: string;
  /** Each module's share. The rest is the runtime and wrappers. */
  parts: ({ module: number } & Sizes)[];
}
