// Plugins construct these to report faults. Each is a Diagnostic with webpack's name and constructor.
import { Diagnostic, type DiagnosedModule, type SourceLocation } from "@bundler/diagnostics";

class WrappedError extends Diagnostic {
  /** The compiler's own diagnostics have these names, and no classes of their own. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isNamesake = value instanceof Diagnostic && value.name === this.name;
    return isNamesake || Function.prototype[Symbol.hasInstance].call(this, value);
  }

  constructor(
    message: string,
    readonly error: Error,
    module?: DiagnosedModule | null,
    loc?: SourceLocation,
  ) {
    super(message, { module, loc, details: (error as Diagnostic).details });
    this.name = new.target.name;
  }
}

const from = (loader: string | null | undefined) => (loader ? ` (from ${loader})` : "");

export class ModuleNotFoundError extends WrappedError {
  constructor(module: DiagnosedModule | null, error: Error, loc?: SourceLocation) {
    super(`Module not found: ${error.message}`, error, module, loc);
  }
}

export class ModuleBuildError extends WrappedError {
  constructor(error: Error, info: { from?: string | null } = {}) {
    super(`The module's build failed${from(info.from)}: ${error.message}`, error);
  }
}

export class ModuleError extends WrappedError {
  constructor(error: Error, info: { from?: string | null } = {}) {
    super(`${error.message}${from(info.from)}`, error);
  }
}

export class ModuleWarning extends ModuleError {}

export class ModuleParseError extends WrappedError {
  constructor(_source: unknown, error: Error) {
    super(error.message, error);
  }
}

export class ModuleDependencyError extends WrappedError {
  constructor(module: DiagnosedModule, error: Error, loc?: SourceLocation) {
    super(error.message, error, module, loc);
  }
}

export class ModuleDependencyWarning extends ModuleDependencyError {}

export class UnsupportedFeatureWarning extends Diagnostic {
  override name = "UnsupportedFeatureWarning";

  constructor(message: string, loc?: SourceLocation) {
    super(message, { loc });
  }
}

export class HookWebpackError extends WrappedError {
  constructor(
    error: Error,
    readonly hook: string,
  ) {
    super(error.message, error);
  }
}
