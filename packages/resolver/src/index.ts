export { decodeText, readPlainText, type DecodedText, isUtf16 } from "./decode-text";
export type { Answer } from "./fast-path";
export { InputFiles } from "./input-files";
export { mergeOptions, selectByDependency } from "./merge-options";
export { Resolver, type FullResolver } from "./resolver";
export { ResolverFactory } from "./resolver-factory";
export type * from "./types";
export { missingLoader, missingModule, unhandledScheme } from "./missing-module";
