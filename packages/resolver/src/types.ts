import type * as enhanced from "enhanced-resolve";

export type InputFileSystem = enhanced.FileSystem & { purge?(paths?: string | string[] | Set<string>): void };

/** The `resolve` section of a config, or a part of it. Arrays may hold `"..."` for the inherited items. */
export interface ResolveOptions {
  dependencyType?: string;
  byDependency?: Record<string, ResolveOptions>;
  alias?: unknown;
  aliasFields?: (string | string[])[];
  conditionNames?: string[];
  descriptionFiles?: string[];
  enforceExtension?: boolean;
  exportsFields?: (string | string[])[];
  extensionAlias?: Record<string, string | string[]>;
  extensions?: string[];
  fileSystem?: unknown;
  fullySpecified?: boolean;
  mainFields?: (string | string[])[];
  mainFiles?: string[];
  modules?: string[];
  plugins?: unknown[];
  preferAbsolute?: boolean;
  preferRelative?: boolean;
  resolveToContext?: boolean;
  restrictions?: (string | RegExp)[];
  roots?: string[];
  symlinks?: boolean;
  tsconfig?: unknown;
}

export type PackageData = Record<string, unknown>;

/** Where a request led. */
export interface Resolution {
  /** `false` when an alias says to ignore the request. */
  path: string | false;
  query?: string;
  fragment?: string;
  /** The nearest package.json: its content, its path and its folder. */
  descriptionFileData?: PackageData;
  descriptionFilePath?: string;
  descriptionFileRoot?: string;
  /** From `descriptionFileRoot` to the file, starting with `./`. */
  relativePath?: string;
}

export interface PathSink {
  add(path: string): unknown;
}

/** Receives the paths that an answer depends on. */
export interface ResolveContext {
  fileDependencies?: PathSink;
  missingDependencies?: PathSink;
  contextDependencies?: PathSink;
  log?(line: string): void;
  yield?(resolution: Resolution): void;
}

export type ResolveCallback = (
  error: (Error & { details?: string }) | null,
  resource?: string | false,
  resolution?: Resolution,
) => void;

/**
 * Takes the place of the built-in fast path. It is called once for each set of options. The function that it returns
 * gives the file for a request, or nothing to leave the request to enhanced-resolve.
 */
export type ResolvePart = (
  options: ResolveOptions,
) => (directory: string, request: string) => Pick<Resolution, "path" | "query" | "fragment"> | undefined;
