// This module runs in the page.

interface ReactRefresh {
  injectIntoGlobalHook(global: unknown): void;
  register(type: unknown, id: string): void;
  createSignatureFunctionForTransform(): unknown;
  isLikelyComponentType(value: unknown): boolean;
  getFamilyByType(type: unknown): unknown;
  performReactRefresh(): unknown;
}

interface HotModule {
  id: string | number;
  exports: Record<string, unknown> | Promise<Record<string, unknown>>;
  hot: {
    data?: { refreshSignature?: unknown[] };
    accept(onError: (error: unknown) => void): void;
    dispose(keep: (data: { refreshSignature?: unknown[] }) => void): void;
    invalidate(): void;
  };
}

const refresh = require("react-refresh/runtime") as ReactRefresh;
const page = globalThis as {
  __REACT_DEVTOOLS_GLOBAL_HOOK__?: { renderers?: Map<unknown, unknown>; inject(renderer: unknown): unknown };
};

refresh.injectIntoGlobalHook(page);

let hasRenderer = (page.__REACT_DEVTOOLS_GLOBAL_HOOK__?.renderers?.size ?? 0) > 0;
const hook = page.__REACT_DEVTOOLS_GLOBAL_HOOK__;
if (hook) {
  const { inject } = hook;
  hook.inject = function (renderer) {
    hasRenderer = true;
    return inject.call(this, renderer);
  };
}

export const register = refresh.register;
export const createSignature = refresh.createSignatureFunctionForTransform;

/** A module that exports only components takes its own updates. Any other leaves them to its importers. */
export function watch(module: HotModule): void {
  const { exports } = module;
  if (exports instanceof Promise) exports.then((settled) => watchExports(module, settled), ignore);
  else watchExports(module, exports);
}

function watchExports({ id, hot }: HotModule, exports: Record<string, unknown>): void {
  const before = hot.data?.refreshSignature;
  const signature = signatureOf(id, exports);
  if (signature) {
    hot.dispose((data) => (data.refreshSignature = signature));
    hot.accept(rethrowLater);
  }
  if (!before) return;
  const isAlike =
    signature?.length === before.length && signature.every((item, index) => item === before[index]);
  // A renderer that loaded before this module can't be reached, so the update has to go further.
  if (isAlike && hasRenderer) scheduleRefresh();
  else hot.invalidate();
}

/** The names and the families of a module's exports, if all are components. */
function signatureOf(id: HotModule["id"], exports: Record<string, unknown>): unknown[] | undefined {
  const signature: unknown[] = [];
  for (const name of Object.keys(exports ?? {})) {
    let value: unknown;
    try {
      value = exports[name];
    } catch {
      // It is re-exported from a module in a cycle, which hasn't run yet.
      return undefined;
    }
    if (!refresh.isLikelyComponentType(value)) return undefined;
    // Classes, and components that a function made, have not been registered.
    refresh.register(value, `${id} export ${name}`);
    signature.push(name, refresh.getFamilyByType(value));
  }
  return signature.length > 0 ? signature : undefined;
}

let isScheduled = false;

/** An update may replace many modules, which React should see together. */
function scheduleRefresh(): void {
  if (isScheduled) return;
  isScheduled = true;
  setTimeout(() => {
    isScheduled = false;
    refresh.performReactRefresh();
  });
}

function rethrowLater(error: unknown): void {
  setTimeout(() => {
    throw error;
  });
}

function ignore(): void {}
