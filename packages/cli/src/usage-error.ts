/** A wrong command line, or a config that can't be loaded. It is printed without a stack, and the exit code is 2. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}
