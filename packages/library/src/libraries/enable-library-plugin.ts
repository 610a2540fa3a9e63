import type { Compiler } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";

type LibraryPlugin = new (options: { type: string }) => { apply(compiler: Compiler): void };

const assign = () => require("./assign") as typeof import("./assign");
const wrappers = () => require("./loader-wrappers") as typeof import("./loader-wrappers");
const umd = () => (require("./umd") as typeof import("./umd")).UmdLibraryPlugin;
const esm = () => (require("./module") as typeof import("./module")).ModuleLibraryPlugin;

/** The types that don't assign the exports to something. */
const TYPES: Record<string, () => LibraryPlugin> = {
  amd: () => wrappers().AmdLibraryPlugin,
  "amd-require": () => wrappers().AmdLibraryPlugin,
  jsonp: () => wrappers().JsonpLibraryPlugin,
  system: () => wrappers().SystemLibraryPlugin,
  umd,
  umd2: umd,
  module: esm,
  "modern-module": esm,
};

const enabledTypes = new WeakMap<Compiler, Set<string>>();

/** Makes one value of `library.type` work. */
export class EnableLibraryPlugin {
  constructor(public type: string) {}

  /** Declares that a plugin provides this type. */
  static setEnabled(compiler: Compiler, type: string): void {
    enabledTypes.set(compiler, (enabledTypes.get(compiler) ?? new Set<string>()).add(type));
  }

  static checkEnabled(compiler: Compiler, type: string): void {
    if (enabledTypes.get(compiler)?.has(type)) return;
    throw new Diagnostic(`The library type "${type}" is not enabled.`, {
      code: "library-type",
      hint: "Add it to output.enabledLibraryTypes.",
    });
  }

  apply(compiler: Compiler): void {
    const { type } = this;
    if (enabledTypes.get(compiler)?.has(type)) return;
    const known = [...Object.keys(assign().ASSIGNMENTS), ...Object.keys(TYPES)];
    if (!known.includes(type)) {
      throw new Diagnostic(`There is no library type "${type}".`, {
        code: "library-type",
        hint: `Use one of ${known.join(", ")}, or a plugin that calls EnableLibraryPlugin.setEnabled.`,
      });
    }
    EnableLibraryPlugin.setEnabled(compiler, type);
    if (TYPES[type] !== esm) {
      const { ExportPropertyLibraryPlugin } =
        require("./export-property") as typeof import("./export-property");
      new ExportPropertyLibraryPlugin({ type }).apply(compiler);
    }
    const Plugin = TYPES[type]?.() ?? assign().AssignLibraryPlugin;
    new Plugin({ type }).apply(compiler);
  }
}
