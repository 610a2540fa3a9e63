import { NormalModule, type Compiler } from "@bundler/compiler";

type LoaderFunction = (this: unknown, input: string | Buffer, ...rest: unknown[]) => unknown;

export interface RunningLoader {
  path: string;
  normal: unknown;
}

/** Hears which loader has a module from now on; none, between the pitches and the transforms, and at the end. */
export type TurnListener = (loader: RunningLoader | undefined) => void;

/** Follows modules through their loaders, by the index that the loader context keeps of whose turn it is. */
export function followLoaders(
  compiler: Compiler,
  follow: (module: NormalModule) => TurnListener | undefined,
): void {
  compiler.hooks.compilation.tap("Inspect", (compilation) => {
    NormalModule.getCompilationHooks(compilation).beforeLoaders.tap(
      { name: "Inspect", stage: Infinity },
      (loaders, module, context) => {
        const listener = loaders.length > 0 && follow(module);
        if (!listener) return;
        let index = 0;
        let running: RunningLoader[] = [];
        const accessor = <T>(get: () => T, set: (value: T) => void): PropertyDescriptor => ({
          configurable: true,
          enumerable: true,
          get,
          set(value: T) {
            set(value);
            listener(running[index]);
          },
        });
        Object.defineProperties(context, {
          loaderIndex: accessor(
            () => index,
            (value) => (index = value),
          ),
          loaders: accessor(
            () => running,
            (value) => (running = value),
          ),
        });
      },
    );
  });
}

/** Shows `listener` what a loader is given to transform. Nothing happens if the loader is not loaded yet. */
export function watchInput(loader: RunningLoader, listener: (input: string | Buffer) => void): void {
  if (typeof loader.normal !== "function") return;
  const transform = loader.normal as LoaderFunction;
  loader.normal = function (this: unknown, input: string | Buffer, ...rest: unknown[]) {
    listener(input);
    return transform.call(this, input, ...rest);
  };
}
