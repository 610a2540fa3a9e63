/** One thing that is wrong with a config. */
export interface ConfigProblem {
  /** Such as `module.rules[0].test`. */
  readonly path: string;
  readonly message: string;
  readonly hint?: string;
  /** The option has no effect, which is worth a line in the log but stops no build. */
  readonly isIgnored?: boolean;
}

/** A config that can't be used. It lists all that is wrong, and its stack is of no interest. */
export class ConfigError extends Error {
  override readonly name = "ValidationError";

  constructor(
    readonly problems: readonly ConfigProblem[],
    subject = "configuration",
  ) {
    const lines = problems.map(({ message, hint }) => `  ${message}${hint ? `\n    ${hint}` : ""}`);
    super([`Invalid ${subject}:`, ...lines].join("\n"));
  }
}
