export type Condition =
  | string
  | RegExp
  | ((value: string) => boolean)
  | { and?: Condition[]; or?: Condition[]; not?: Condition }
  | Condition[];

export type LoaderOptions = string | Record<string, unknown>;

export interface LoaderItem {
  /** A request before it is resolved, and a path after. */
  loader: string;
  options?: LoaderOptions | null;
  /** Stands for an options object in a request string: `loader??ident`. */
  ident?: string | null;
  /** `module` for a loader that must be imported. */
  type?: string | null;
  /** The loader is left out for a file whose text fails this. */
  sourceTest?: (source: string) => boolean;
  /** Whether it may run on a worker thread. `"cheap"`: it may, and is as quick to load and run as the parser. */
  parallel?: boolean | "cheap";
}

/** What rules match against. */
export interface RuleSubject {
  resource?: string;
  realResource?: string;
  resourceQuery?: string;
  resourceFragment?: string;
  scheme?: string;
  mimetype?: string;
  dependency?: string;
  phase?: string;
  attributes?: Record<string, unknown>;
  descriptionData?: Record<string, unknown>;
  descriptionRelativePath?: string;
  compiler?: string;
  issuer?: string;
  issuerLayer?: string | null;
}

export type UseStage = "use" | "use-pre" | "use-post";
export type SettingName =
  | "type"
  | "layer"
  | "sideEffects"
  | "parser"
  | "generator"
  | "resolve"
  | "extractSourceMap"
  | "threads";

/** One thing that a matching rule asks for. */
export type Effect = { type: UseStage; value: LoaderItem } | { type: SettingName; value: unknown };

/** A rule as it is written in a config. It is checked as it is compiled, since plugins add rules after validation. */
export type Rule = Record<string, unknown>;
