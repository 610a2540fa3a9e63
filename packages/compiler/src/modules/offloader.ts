import type { LoaderResult } from "@bundler/loaders";
import type { ModuleFacts } from "./facts";
import type { LoaderContext } from "./loader-context";
import type { NormalModule } from "./normal-module";

/** Does steps of modules' builds somewhere else, with the same result. A plugin supplies it, as `compilation.offloader`. */
export interface Offloader {
  /** Hears how much text has been parsed without it. */
  countParsed(characters: number): void;
  /**
   * Says whether it takes a file that has no loaders. If so, `settle` is called later: with nothing, if the file is to
   * be read here after all.
   */
  offer(
    module: NormalModule,
    path: string,
    settle: (done?: WorkDone & { text: string }) => void,
    translation?: PortableTranslation,
  ): boolean;
  /** Nothing, if all of the module's loaders are to run here. */
  takeLoaders(module: NormalModule, context: LoaderContext): OffloadedLoaders | undefined;
}

/** The end of a chain of loaders. */
export interface OffloadedLoaders {
  /** The index of the first. */
  from: number;
  /** Their effects reach the loader context before `settle` is called. With nothing, the chain is to run here after all. */
  run(
    input: LoaderInput,
    settle: (outcome?: { error?: unknown; result?: LoaderResult } & WorkDone) => void,
  ): void;
}

export interface LoaderInput {
  content: string | Buffer;
  map: unknown;
  /** The indices of the loaders that only pitch, since the file fails their `sourceTest`. */
  leftOut: number[];
  /** Given if the result may be translated and parsed as well. */
  next: NextSteps | undefined;
}

export interface NextSteps {
  translation?: PortableTranslation;
}

/** The steps after the loaders, as far as they have been done. */
export interface WorkDone {
  /** For the `apply` of the `PortableTranslation`. */
  translated?: unknown;
  facts?: ModuleFacts;
}

/** What a tap on `translate` would do for one module, in a form that another thread can do. */
export interface PortableTranslation<Result = unknown> {
  /** A file that exports `translateInThread`. */
  file: string;
  /** Plain data. Many modules should get the same object. */
  settings: object;
  /** Plain data about this module. */
  subject: unknown;
  /** Notes the result on the module, and gives the code or throws. */
  apply(result: Result): LoaderResult;
}

/** A stretch of time in which one loader had a module. The times are those of `performance.now()`. */
export interface LoaderTurn {
  loader: string;
  start: number;
  end: number;
}
