// What bundled code can use. Load it with `/// <reference types="webpack/module" />`.

declare namespace webpack {
  type ModuleId = string | number;
  type Requests = string | string[];
  type HotUpdateStatus = "idle" | "check" | "prepare" | "ready" | "dispose" | "apply" | "abort" | "fail";
  /** State that survives an update: `dispose` fills it, and the new code reads `hot.data`. */
  // oxlint-disable-next-line typescript/no-explicit-any -- each module keeps its own kind of state here
  type HotData = Record<string, any>;

  interface HotEvent {
    type: string;
    moduleId: ModuleId;
    chain?: ModuleId[];
    parentId?: ModuleId;
    dependencyId?: ModuleId;
    outdatedModules?: ModuleId[];
    outdatedDependencies?: Record<ModuleId, ModuleId[]>;
    error?: Error;
    originalError?: Error;
  }

  interface ApplyOptions
    extends
      Partial<Record<`ignore${"Unaccepted" | "Declined" | "Errored"}`, boolean>>,
      Partial<
        Record<
          `on${"Accepted" | "Unaccepted" | "Declined" | "Disposed" | "Errored"}`,
          (event: HotEvent) => void
        >
      > {}

  interface Hot {
    data: HotData | undefined;
    accept(onError?: (error: Error, about: { moduleId: ModuleId; module: unknown }) => void): void;
    accept(
      requests: Requests,
      onUpdate?: (updated: ModuleId[]) => unknown,
      onError?: (error: Error, about: { moduleId: ModuleId; dependencyId: ModuleId }) => void,
    ): void;
    decline(requests?: Requests): void;
    invalidate(): void;
    dispose(handler: (data: HotData) => void): void;
    addDisposeHandler(handler: (data: HotData) => void): void;
    removeDisposeHandler(handler: (data: HotData) => void): void;
    status(): HotUpdateStatus;
    addStatusHandler(handler: (status: HotUpdateStatus) => unknown): void;
    removeStatusHandler(handler: (status: HotUpdateStatus) => unknown): void;
    check(apply?: boolean | ApplyOptions): Promise<ModuleId[] | null>;
    apply(options?: ApplyOptions): Promise<ModuleId[] | null>;
  }

  type ContextMode = "sync" | "eager" | "weak" | "lazy" | "lazy-once";

  interface Context {
    <T = unknown>(request: string): T;
    keys(): string[];
    resolve(request: string): ModuleId;
    id: ModuleId;
  }

  interface ContextOptions {
    recursive?: boolean;
    regExp?: RegExp;
    include?: RegExp;
    exclude?: RegExp;
    mode?: ContextMode;
    chunkName?: string;
    prefetch?: boolean | number;
    preload?: boolean | number;
    exports?: string | string[][];
  }
}

interface ImportMeta {
  url: string;
  webpack: number;
  webpackHot: webpack.Hot;
  webpackContext(folder: string, options?: webpack.ContextOptions): webpack.Context;
}

declare namespace NodeJS {
  interface Module {
    hot: webpack.Hot;
  }

  interface Require {
    context(
      folder: string,
      recursive?: boolean,
      pattern?: RegExp,
      mode?: webpack.ContextMode,
    ): webpack.Context;
    ensure(
      requests: string[],
      then: (require: Require) => void,
      onError?: (error: Error) => void,
      chunkName?: string,
    ): void;
    include(request: string): void;
    resolveWeak(request: string): webpack.ModuleId;
  }
}

declare const __resourceQuery: string;
declare let __webpack_base_uri__: string;
declare let __webpack_nonce__: string;
declare let __webpack_public_path__: string;
declare let __webpack_get_script_filename__: (chunk: webpack.ModuleId) => string;
declare const __webpack_hash__: string;
declare const __webpack_layer__: string | null;
declare const __webpack_runtime_id__: webpack.ModuleId;
declare const __webpack_modules__: Record<webpack.ModuleId, unknown>;
declare const __webpack_share_scopes__: Record<string, object>;
declare function __webpack_chunk_load__(chunk: webpack.ModuleId): Promise<unknown>;
declare function __webpack_init_sharing__(scope: string): Promise<void>;
declare function __webpack_is_included__(request: string): boolean;
declare function __webpack_require__<T = unknown>(id: webpack.ModuleId): T;
declare function __non_webpack_require__<T = unknown>(request: string): T;
