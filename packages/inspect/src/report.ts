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
  /** Absent in older reports, like every field that says "if recorded". */
  routes?: RouteRecord[];
  /** The messages, if recorded. With any, modules are missing and the sizes are not those of a good build. */
  errors?: string[];
}

/** The modules that loaders make of one file, such as a style sheet and the script that stands for it, are one record. */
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
  /** Those that are known at build time. */
  exports: ExportRecord[];
  /** None, if it was left out. */
  chunks: number[];
  decisions: Decision[];
}

export interface ExportRecord {
  name: string;
  /** Absent where only the names that importers read can tell. */
  used?: boolean;
  /** For a class of a sheet, the sheet's other classes that compose it. */
  composedBy?: string[];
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
  /** In the user's file. Absent for a request that a loader added. */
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
  /** Its name; or else the module that `import()` names or the first that it is made for, which outlasts an id. */
  label: string;
  id?: string | number;
  initial: boolean;
  hasRuntime: boolean;
  /** What made it. */
  reason: string;
  /** The chunks that its code can ask for. */
  loads: number[];
  /** The names of the images, fonts and the like that it refers to, if recorded. */
  assets?: string[];
}

/** An entry, a split point or a worker. */
export interface RouteRecord {
  /** Its name, or else the module that `import()` names. */
  label: string;
  initial: boolean;
  /** The chunk that holds that module. */
  chunk?: number;
  /** All that are fetched for it. One that is sure to be there by then is not. */
  chunks: number[];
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
  /** What it is, if no browser fetches it along with the other files. */
  aside?: "licences" | "compressed copy";
  /** Each module's share. */
  parts: ({ module: number } & Sizes)[];
  /** What belongs to no module, if recorded. With the parts, it adds up to the file. */
  remainders?: Remainder[];
}

export interface Remainder extends Omit<Sizes, "source"> {
  name: string;
}
