import type { Module, RuntimeSpec } from "@bundler/module-graph";
import { getRuntimeKey } from "@bundler/module-graph";

/** A value for each module in each runtime. Runtimes are few, so they are the outer key. */
export class PerRuntime<T> {
  private readonly runtimes = new Map<string, Map<Module, T>>();

  get(module: Module, runtime: RuntimeSpec): T | undefined {
    return this.runtimes.get(getRuntimeKey(runtime))?.get(module);
  }

  delete(module: Module): void {
    for (const values of this.runtimes.values()) values.delete(module);
  }

  set(module: Module, runtime: RuntimeSpec, value: T): void {
    const key = getRuntimeKey(runtime);
    let values = this.runtimes.get(key);
    if (!values) this.runtimes.set(key, (values = new Map()));
    values.set(module, value);
  }
}
