import { type Compiler, EnabledTypes } from "@bundler/compiler";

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

const enabled = new EnabledTypes("library", "enabledLibraryTypes");

/** Makes one value of `library.type` work. */
export class EnableLibraryPlugin {
  constructor(public type: string) {}

  /** Declares that a plugin provides this type. */
  static setEnabled(compiler: Compiler, type: string): void {
    enabled.add(compiler, type);
  }

  static checkEnabled(compiler: Compiler, type: string): void {
    enabled.check(compiler, type);
  }

  apply(compiler: Compiler): void {
    const { type } = this;
    if (!enabled.claim(compiler, type, [...Object.keys(assign().ASSIGNMENTS), ...Object.keys(TYPES)])) return;
    if (TYPES[type] !== esm) {
      const { ExportPropertyLibraryPlugin } =
        require("./export-property") as typeof import("./export-property");
      new ExportPropertyLibraryPlugin({ type }).apply(compiler);
    }
    const Plugin = TYPES[type]?.() ?? assign().AssignLibraryPlugin;
    new Plugin({ type }).apply(compiler);
  }
}
