type Id = string | number;

/** Plugins add fields of their own through the `statsFactory` hook. */
// oxlint-disable-next-line typescript/no-explicit-any -- webpack's stats types are open in the same way, and users' code relies on it
type Open<T> = T & Record<string, any>;

export type StatsCompilation = Open<{
  name?: string;
  hash?: string;
  version?: string;
  env?: unknown;
  time?: number;
  builtAt?: number;
  needAdditionalPass?: boolean;
  publicPath?: string;
  outputPath?: string;
  assetsByChunkName?: Record<string, string[]>;
  assets?: StatsAsset[];
  filteredAssets?: number;
  chunks?: StatsChunk[];
  modules?: StatsModule[];
  filteredModules?: number;
  entrypoints?: Record<string, StatsChunkGroup>;
  namedChunkGroups?: Record<string, StatsChunkGroup>;
  errors?: StatsError[];
  errorsCount?: number;
  warnings?: StatsError[];
  warningsCount?: number;
  hints?: StatsError[];
  hintsCount?: number;
  children?: StatsCompilation[];
  logging?: Record<string, StatsLogging>;
}>;

export type StatsAsset = Open<{
  type: string;
  name: string;
  size: number;
  info: Open<object>;
  emitted: boolean;
  comparedForEmit: boolean;
  cached: boolean;
  related?: StatsAsset[];
  filteredRelated?: number;
  chunks?: Id[];
  chunkNames?: string[];
  chunkIdHints?: string[];
  auxiliaryChunks?: Id[];
  auxiliaryChunkNames?: string[];
  auxiliaryChunkIdHints?: string[];
  isOverSizeLimit?: boolean;
}>;

export type StatsChunkGroup = Open<{
  name?: string | null;
  chunks?: Id[];
  assets?: { name: string; size?: number }[];
  filteredAssets?: number;
  assetsSize?: number;
  auxiliaryAssets?: { name: string; size?: number }[];
  filteredAuxiliaryAssets?: number;
  auxiliaryAssetsSize?: number;
  children?: Record<string, StatsChunkGroup[]>;
  childAssets?: Record<string, string[]>;
  isOverSizeLimit?: boolean;
}>;

export type StatsChunk = Open<{
  id?: Id;
  rendered: boolean;
  initial: boolean;
  entry: boolean;
  recorded: boolean;
  reason?: string;
  size: number;
  sizes: Record<string, number>;
  names: string[];
  idHints: string[];
  runtime?: string[];
  files: string[];
  auxiliaryFiles: string[];
  hash: string;
  childrenByOrder: Record<string, Id[]>;
  siblings?: Id[];
  parents?: Id[];
  children?: Id[];
  modules?: StatsModule[];
  filteredModules?: number;
  origins?: StatsChunkOrigin[];
}>;

export type StatsChunkOrigin = Open<{
  module: string;
  moduleIdentifier: string;
  moduleName: string;
  loc: string;
  request: string;
  moduleId?: Id | null;
}>;

export type StatsModule = Open<{
  type?: string;
  moduleType?: string;
  layer?: string | null;
  identifier?: string;
  name?: string;
  nameForCondition?: string | null;
  size?: number;
  sizes?: Record<string, number>;
  id?: Id | null;
  chunks?: Id[];
  assets?: string[];
  depth?: number | null;
  issuer?: string | null;
  issuerName?: string | null;
  issuerPath?: StatsModuleIssuer[] | null;
  reasons?: StatsModuleReason[];
  usedExports?: boolean | string[] | null;
  providedExports?: string[] | null;
  optimizationBailout?: string[];
  modules?: StatsModule[];
  filteredModules?: number;
  source?: string | Buffer;
  profile?: StatsProfile;
}>;

/** The milliseconds that a module took, with the `profile` option. */
export type StatsProfile = Open<{
  total: number;
  resolving: number;
  building: number;
  additionalResolving: number;
}>;

export type StatsModuleIssuer = Open<{ identifier: string; name: string; id?: Id | null }>;

export type StatsModuleReason = Open<{
  moduleIdentifier: string | null;
  module: string | null;
  moduleName: string | null;
  type: string | null;
  active: boolean;
  explanation: string | null;
  userRequest: string | null;
  loc?: string | null;
  moduleId?: Id | null;
}>;

export type StatsModuleTraceItem = Open<{
  originIdentifier?: string;
  originName?: string;
  moduleIdentifier?: string;
  moduleName?: string;
  dependencies?: { loc?: string }[];
}>;

export type StatsError = Open<{
  /** With the hint and the frame, for tools that print nothing else. `separateParts` takes those out again. */
  message: string;
  /** A stable name for the kind of fault. */
  code?: string;
  hint?: string;
  /** `file:line:column`, in the file as it was before loaders. Only the file, if the place there is not known. */
  place?: string;
  frame?: string;
  /** The tap that threw it. */
  thrownBy?: { plugin: string; hook: string };
  file?: string;
  chunkName?: string;
  moduleIdentifier?: string;
  moduleName?: string;
  loc?: string;
  moduleTrace?: StatsModuleTraceItem[];
  details?: string;
  stack?: string;
  cause?: StatsError;
  errors?: StatsError[];
  compilerPath?: string;
}>;

export type StatsLogging = Open<{ entries: StatsLoggingEntry[]; filteredEntries: number; debug: boolean }>;

export type StatsLoggingEntry = Open<{
  type: string;
  message?: string;
  trace?: string[];
  children?: StatsLoggingEntry[];
}>;
