/** One way to read a flag's value, and the option that it then sets. The shapes here are those of `webpack.cli`. */
export interface FlagTarget {
  readonly type: "string" | "number" | "boolean" | "path" | "enum" | "RegExp" | "reset";
  /** Such as `module.rules[].test`, where `[]` stands for a new item. */
  readonly path: string;
  readonly multiple: boolean;
  readonly values?: readonly unknown[];
  readonly description?: string;
  readonly negatedDescription?: string;
}

export interface Flag {
  /** The first that accepts a value takes it. */
  readonly configs: readonly FlagTarget[];
  readonly description?: string;
  readonly simpleType: "string" | "number" | "boolean";
  readonly multiple: boolean;
}

export type Flags = Record<string, Flag>;

export type FlagValue = string | number | boolean | RegExp;

export interface FlagProblem {
  readonly type:
    | "unknown-argument"
    | "invalid-value"
    | "multiple-values-unexpected"
    | "unexpected-non-array-in-path"
    | "unexpected-non-object-in-path"
    | "prototype-pollution-in-path";
  readonly path: string;
  readonly argument: string;
  readonly value?: FlagValue;
  readonly index?: number;
  readonly expected?: string;
}
