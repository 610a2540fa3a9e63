import { Diagnostic } from "@bundler/diagnostics";

/** The values of one option, such as `chunkLoading`, that plugins have made work in each compiler. */
export class EnabledTypes {
  private readonly byCompiler = new WeakMap<object, Set<string>>();

  constructor(
    /** What messages call the option. */
    private readonly subject: string,
    /** The option of `output` that lists the values to enable. */
    private readonly list: string,
  ) {}

  add(compiler: object, type: string): void {
    this.byCompiler.set(compiler, (this.byCompiler.get(compiler) ?? new Set<string>()).add(type));
  }

  check(compiler: object, type: string): void {
    if (this.byCompiler.get(compiler)?.has(type)) return;
    const hint = `Add it to output.${this.list}.`;
    throw new Diagnostic(`The ${this.subject} type "${type}" is not enabled.`, {
      code: "unknown-type",
      hint,
    });
  }

  /** Enables a built-in type. Returns false if a plugin has done so already. */
  claim(compiler: object, type: string, builtIn: readonly string[]): boolean {
    if (this.byCompiler.get(compiler)?.has(type)) return false;
    if (!builtIn.includes(type)) {
      const hint = `Use one of ${builtIn.join(", ")}, or a plugin that provides it and calls setEnabled.`;
      throw new Diagnostic(`There is no ${this.subject} type "${type}".`, { code: "unknown-type", hint });
    }
    this.add(compiler, type);
    return true;
  }
}
