import type { HookMap } from "@bundler/hooks";
import {
  type ExportedVariableInfo,
  type ScopeInfo,
  type Slot,
  type TagInfo,
  VariableInfo,
  VariableInfoFlags,
  Variables,
  createScope,
} from "./variables";

export interface HooksByName<Args extends unknown[], Result> {
  get: (key: Parameters<HookMap<unknown>["get"]>[0]) => { call(...args: Args): Result } | undefined;
}

/** The half of the parser that knows what each name means at the walk's place, and calls hooks by it. */
export class VariableHooks {
  /** The names that hooks are keyed by, without their members. */
  protected readonly hookedNames = new Set<string>();
  variables = new Variables(this.hookedNames);
  scope: ScopeInfo = createScope(this.variables, undefined, true);
  thisSlot: Slot = this.variables.slot("this");
  /** While a hook for a tag is called, the data of that tag. */
  currentTagData: unknown = undefined;

  getVariableInfo(name: string): ExportedVariableInfo {
    return this.variables.get(name) ?? name;
  }

  isVariableDefined(name: string): boolean {
    const info = this.variables.get(name);
    return info !== undefined && !(info instanceof VariableInfo && info.isFree());
  }

  defineVariable(name: string): void {
    this.variables.define(this.variables.slot(name), this.scope);
  }

  undefineVariable(name: string): void {
    this.variables.delete(name);
  }

  /** Makes a variable stand for another, or for a free name. */
  setVariable(name: string, info: ExportedVariableInfo): void {
    if (typeof info !== "string") this.variables.set(name, info);
    else if (info === name) this.variables.delete(name);
    else this.variables.set(name, new VariableInfo(this.scope, info, VariableInfoFlags.Free));
  }

  tagVariable(name: string, tag: symbol, data?: unknown, flags: number = VariableInfoFlags.Tagged): void {
    const old = this.variables.get(name);
    const info =
      old instanceof VariableInfo
        ? new VariableInfo(old.declaredScope, old.name, old.flags | flags, { tag, data, next: old.tagInfo })
        : new VariableInfo(old ?? this.scope, name, flags, { tag, data, next: undefined });
    this.variables.set(name, info);
  }

  getTagData<Data = unknown>(name: string, tag: symbol): Data | undefined {
    const info = this.variables.get(name);
    for (let next = info instanceof VariableInfo ? info.tagInfo : undefined; next; next = next.next) {
      if (next.tag === tag) return next.data as Data;
    }
    return undefined;
  }

  /** Describes a value that has tags and no variable, such as the result of a call. */
  evaluatedVariable(tagInfo: TagInfo): VariableInfo {
    return new VariableInfo(this.scope, undefined, VariableInfoFlags.Evaluated, tagInfo);
  }

  getFreeInfoFromVariable(name: string): { name: string; info: string | VariableInfo } | undefined {
    return this.isVariableDefined(name) ? undefined : this.getNameInfoFromVariable(name);
  }

  getNameInfoFromVariable(name: string): { name: string; info: string | VariableInfo } | undefined {
    const info = this.variables.get(name);
    if (info === undefined) return { name, info: name };
    return info instanceof VariableInfo && info.name !== undefined ? { name: info.name, info } : undefined;
  }

  callHooksForName<Args extends unknown[], Result>(
    hooks: HooksByName<Args, Result>,
    name: string,
    ...args: NoInfer<Args>
  ): Result | undefined {
    return this.callHooksForInfo(hooks, this.getVariableInfo(name), ...args);
  }

  /** Calls the hooks for a variable's tags, and then the one for its free name. */
  callHooksForInfo<Args extends unknown[], Result>(
    hooks: HooksByName<Args, Result>,
    info: ExportedVariableInfo,
    ...args: NoInfer<Args>
  ): Result | undefined {
    if (typeof info === "string") return hooks.get(info)?.call(...args);
    if (!(info instanceof VariableInfo)) return undefined;
    for (let next = info.tagInfo; next; next = next.next) {
      const hook = hooks.get(next.tag);
      if (hook === undefined) continue;
      const outer = this.currentTagData;
      this.currentTagData = next.data;
      const result = hook.call(...args);
      this.currentTagData = outer;
      if (result !== undefined) return result;
    }
    return info.isFree() ? hooks.get(info.name)?.call(...args) : undefined;
  }

  callHooksForNameWithFallback<Args extends unknown[], Result>(
    hooks: HooksByName<Args, Result>,
    name: string,
    fallback: ((name: string) => Result | undefined) | undefined,
    defined: (() => Result | undefined) | undefined,
    ...args: NoInfer<Args>
  ): Result | undefined {
    return this.callHooksForInfoWithFallback(hooks, this.getVariableInfo(name), fallback, defined, ...args);
  }

  /** Where no hook answers, `fallback` does for a free name and `defined` for a variable. */
  callHooksForInfoWithFallback<Args extends unknown[], Result>(
    hooks: HooksByName<Args, Result>,
    info: ExportedVariableInfo,
    fallback: ((name: string) => Result | undefined) | undefined,
    defined: (() => Result | undefined) | undefined,
    ...args: NoInfer<Args>
  ): Result | undefined {
    const result = this.callHooksForInfo(hooks, info, ...args);
    if (result !== undefined) return result;
    const name =
      typeof info === "string" ? info : info instanceof VariableInfo && info.isFree() ? info.name : undefined;
    return name === undefined ? defined?.() : fallback?.(name);
  }
}
