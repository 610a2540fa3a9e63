import { Hook } from "./hook";

interface MapInterceptor {
  factory?(key: unknown, hook: Hook): Hook;
}

export class HookMap {
  readonly _map = new Map<unknown, Hook>();
  private readonly interceptors: MapInterceptor[] = [];

  constructor(
    private readonly factory: (key: unknown) => Hook,
    public name: string | undefined = undefined,
  ) {}

  get(key: unknown): Hook | undefined {
    return this._map.get(key);
  }

  for(key: unknown): Hook {
    let hook = this._map.get(key);
    if (hook !== undefined) return hook;
    hook = this.factory(key);
    if (this.name !== undefined) hook.name ??= `${this.name}.for(${String(key)})`;
    for (const interceptor of this.interceptors) hook = interceptor.factory?.(key, hook) ?? hook;
    this._map.set(key, hook);
    return hook;
  }

  intercept(interceptor: MapInterceptor): void {
    this.interceptors.push(interceptor);
  }

  tap(key: unknown, ...tap: Parameters<Hook["tap"]>): void {
    this.for(key).tap(...tap);
  }

  tapAsync(key: unknown, ...tap: Parameters<Hook["tap"]>): void {
    this.for(key).tapAsync(...tap);
  }

  tapPromise(key: unknown, ...tap: Parameters<Hook["tap"]>): void {
    this.for(key).tapPromise(...tap);
  }
}

export class MultiHook {
  constructor(
    readonly hooks: Hook[],
    public name: string | undefined = undefined,
  ) {}

  tap(...tap: Parameters<Hook["tap"]>): void {
    for (const hook of this.hooks) hook.tap(...tap);
  }

  tapAsync(...tap: Parameters<Hook["tap"]>): void {
    for (const hook of this.hooks) hook.tapAsync(...tap);
  }

  tapPromise(...tap: Parameters<Hook["tap"]>): void {
    for (const hook of this.hooks) hook.tapPromise(...tap);
  }

  isUsed(): boolean {
    return this.hooks.some((hook) => hook.isUsed());
  }

  intercept(interceptor: Parameters<Hook["intercept"]>[0]): void {
    for (const hook of this.hooks) hook.intercept(interceptor);
  }

  withOptions(options: Parameters<Hook["withOptions"]>[0]): MultiHook {
    return new MultiHook(
      this.hooks.map((hook) => hook.withOptions(options) as Hook),
      this.name,
    );
  }
}

/** Names each hook of a set after its key (`compiler.emit`, given the owner `compiler`), for messages and traces. */
export function nameHooks<T extends object>(hooks: T, owner?: string): T {
  for (const key of Object.keys(hooks)) {
    // Reading a getter would make a hook that is meant to be made on demand.
    const hook: unknown = Object.getOwnPropertyDescriptor(hooks, key)?.value;
    if (hook instanceof Hook || hook instanceof HookMap) hook.name ??= owner ? `${owner}.${key}` : key;
  }
  return hooks;
}
