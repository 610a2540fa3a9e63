import type { Module } from "@bundler/module-graph";
import type { Compiler } from "@bundler/compiler";
import { isUnchanged } from "./changes";

/** For how many builds without errors a module is kept. */
const LIFETIME = 5;

interface Sleeper {
  module: Module;
  /** When its files were last known to be those that it was built from. */
  validAt: number;
  buildsLeft: number;
}

/**
 * Modules that have left the build and may come back. A syntax error takes all that its file imports out of the build,
 * and mending it should not cost a cold one.
 */
export class DormantModules {
  private readonly sleepers = new Map<string, Sleeper>();

  add(identifier: string, module: Module, validAt: number): void {
    this.sleepers.set(identifier, { module, validAt, buildsLeft: LIFETIME });
  }

  /** Gives the module up, if its files are as they were. Nothing has watched them meanwhile. */
  wake(identifier: string, compiler: Compiler): Module | undefined {
    const sleeper = this.sleepers.get(identifier);
    this.sleepers.delete(identifier);
    return sleeper && isUnchanged(compiler, sleeper.module, sleeper.validAt) ? sleeper.module : undefined;
  }

  /** Counts a build without errors. */
  age(): void {
    for (const [identifier, sleeper] of this.sleepers)
      if (--sleeper.buildsLeft === 0) this.sleepers.delete(identifier);
  }
}
