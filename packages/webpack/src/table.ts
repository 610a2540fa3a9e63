/** Where the names come from. */
export const SOURCES = {
  build: () => require("./build"),
  manifest: () => require("../package.json"),
  sources: () => require("webpack-sources"),
  compiler: () => require("@bundler/compiler"),
  javascript: () => require("@bundler/javascript"),
} satisfies Record<string, () => unknown>;

export type Reference = readonly [source: keyof typeof SOURCES, name?: string];

export const PUBLIC: Record<string, Reference> = {
  webpack: ["build", "webpack"],
  version: ["manifest", "version"],
  sources: ["sources"],
  Compiler: ["compiler", "Compiler"],
  Compilation: ["compiler", "Compilation"],
  DefinePlugin: ["javascript", "DefinePlugin"],
};
