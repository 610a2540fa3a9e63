import type { Siblings } from "../schema/nodes";
import type { Target } from "../targets/target";

/**
 * What a default may depend on, outside of its own object. The types of the options are inferred from the schema, so
 * the schema can't refer to them: this is its view of them.
 */
export interface Facts {
  readonly context: string;
  readonly production: boolean;
  readonly development: boolean;
  /** `experiments.futureDefaults` */
  readonly future: boolean;
  readonly target: Target;
  /** The output is ES modules. */
  readonly esm: boolean;
  readonly library?: { readonly type: string };
  readonly libraryTypes: string[];
  readonly records: boolean;
  readonly cacheName: string;
  readonly rules: readonly unknown[];

  readonly entries: readonly Siblings[];
  // These are the sections themselves, so they have their defaults only for the options that are declared after them.
  readonly experiments: Readonly<
    Record<ExperimentName, boolean> & { typescript: boolean | "auto"; buildHttp?: object }
  >;
  readonly output: Siblings;
  readonly optimization: Siblings;
}

type ExperimentName =
  | "asyncWebAssembly"
  | "syncWebAssembly"
  | "cacheUnaffected"
  | "css"
  | "html"
  | "deferImport"
  | "sourceImport";
