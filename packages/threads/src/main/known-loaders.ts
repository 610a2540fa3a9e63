import type { Options } from "@bundler/config";
import { type LoaderItem, readLoaderOptions } from "@bundler/loaders";

type Test = (options: Record<string, unknown>, config: Options) => boolean;

const always: Test = () => true;

/** The published loaders that keep nothing between modules but caches, each with the options under which that holds. */
const KNOWN_LOADERS: Record<string, Test | undefined> = {
  "babel-loader": ({ metadataSubscribers }) => !(metadataSubscribers as unknown[] | undefined)?.length,
  "css-loader": always,
  "esbuild-loader": always,
  "less-loader": always,
  "postcss-loader": ({ execute }) => !execute,
  "sass-loader": always,
  "swc-loader": always,
  "ts-loader": ({ transpileOnly, happyPackMode, projectReferences }, { plugins }) => {
    const checksApart = plugins.some(
      (plugin) => plugin && plugin.constructor?.name === "ForkTsCheckerWebpackPlugin",
    );
    return Boolean(happyPackMode || (transpileOnly ?? checksApart)) && !projectReferences;
  },
};

export function isKnownToBeSafe(item: LoaderItem, config: Options): boolean {
  const test = KNOWN_LOADERS[packageOf(item)];
  // Options in a query are rare, and their faults are for the loader to report.
  return test !== undefined && typeof item.options !== "string" && test(readLoaderOptions(item), config);
}

/** Whether it hands the next loader a syntax tree, and so has to run on the same thread. */
export function passesTreeOn(item: LoaderItem): boolean {
  return packageOf(item) === "postcss-loader";
}

export function packageOf({ loader }: Pick<LoaderItem, "loader">): string {
  return /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(loader)?.[1].replace("\\", "/") ?? "";
}
