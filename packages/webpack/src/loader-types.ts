// The types that a loader written in TypeScript imports from "webpack".
import type { LoaderContext as BareContext } from "@bundler/compiler";

// oxlint-disable-next-line typescript/no-explicit-any -- loaders pass each other values that only they know
type Loose = any;
type Content = string | Buffer;
type SourceMap = string | { version: number; sources: string[]; mappings: string; [field: string]: Loose };
type Meta = Record<string, Loose>;
type LoaderCallback = (error?: Error | null, content?: Content, map?: SourceMap | null, meta?: Meta) => void;
type ImportOptions = { layer?: string; publicPath?: string; baseUri?: string };

/** What the compiler's own type leaves out, or leaves unknown. */
interface Members<Options> {
  context: string;
  target: string;
  hot?: boolean;
  query: string | Options;
  data: Loose;
  request: string;
  currentRequest: string;
  previousRequest: string;
  remainingRequest: string;
  resourceFragment: string;
  async(): LoaderCallback;
  callback: LoaderCallback;
  getOptions(schema?: object): Options;
  dependency(path: string): void;
  getDependencies(): string[];
  getContextDependencies(): string[];
  getMissingDependencies(): string[];
  clearDependencies(): void;
  importModule(request: string, options?: ImportOptions): Promise<Loose>;
  importModule(
    request: string,
    options: ImportOptions | undefined,
    callback: (error?: Error | null, exports?: Loose) => void,
  ): void;
}

export type LoaderContext<Options> = Omit<BareContext, keyof Members<Options>> & Members<Options>;

type Transform<Options, Extra, Arguments extends unknown[]> = (
  this: LoaderContext<Options> & Extra,
  ...args: Arguments
) => Content | Promise<Content> | void;

export type LoaderDefinitionFunction<Options = object, Extra = object> = Transform<
  Options,
  Extra,
  [content: string, map?: SourceMap, meta?: Meta]
>;
export type RawLoaderDefinitionFunction<Options = object, Extra = object> = Transform<
  Options,
  Extra,
  [content: Buffer, map?: SourceMap, meta?: Meta]
>;
export type PitchLoaderDefinitionFunction<Options = object, Extra = object> = Transform<
  Options,
  Extra,
  [remainingRequest: string, previousRequest: string, data: Meta]
>;

type Pitching<Options, Extra> = { pitch?: PitchLoaderDefinitionFunction<Options, Extra> };

export type LoaderDefinition<Options = object, Extra = object> = LoaderDefinitionFunction<Options, Extra> &
  Pitching<Options, Extra> & { raw?: false };
export type RawLoaderDefinition<Options = object, Extra = object> = RawLoaderDefinitionFunction<
  Options,
  Extra
> &
  Pitching<Options, Extra> & { raw: true };
export type LoaderModule<Options = object, Extra = object> = Pitching<Options, Extra> & {
  default?: LoaderDefinitionFunction<Options, Extra> | RawLoaderDefinitionFunction<Options, Extra>;
  raw?: boolean;
};
