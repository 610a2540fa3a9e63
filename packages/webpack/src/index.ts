import { useCodeCache } from "@bundler/code-cache";

useCodeCache(module);

import { Compiler } from "@bundler/compiler";
import { webpack } from "./build";
import { defineLazyExports } from "./lazy-exports";

defineLazyExports(webpack);
Compiler.webpackApi = {
  webpack,
  createLegacyTemplate: (name, compilation) =>
    (require("./adapters/templates") as typeof import("./adapters/templates"))[name](compilation),
};

export = webpack;
