import { ConfigError } from "../config-error";
import type { Siblings } from "../schema/nodes";
import type { Facts } from "./facts";

export function chunkFormatFor({ target, esm }: Facts, output: Siblings): string {
  if (esm && (output.environment as Siblings).dynamicImport) return "module";
  if (target.document) return "array-push";
  if (!esm && (target.require || target.nodeBuiltins)) return "commonjs";
  if (!esm && target.importScripts) return "array-push";
  throw new ConfigError([
    {
      path: "target",
      message: esm
        ? "The target has neither import() nor a document, so it can't load chunks that are ES modules."
        : "The target doesn't say how chunks can be loaded.",
      hint: 'Add a platform, as in target: ["web", "es2020"], or set output.chunkFormat.',
    },
  ]);
}

export function chunkLoadingFor({ target, esm }: Facts, output: Siblings, inWorker: boolean): string | false {
  const environment = output.environment as Siblings;
  const canImport = inWorker ? environment.dynamicImportInWorker : environment.dynamicImport;
  switch (output.chunkFormat) {
    case "array-push":
      if (!inWorker && target.document) return "jsonp";
      if (inWorker ? target.importScriptsInWorker : target.importScripts) return "import-scripts";
      break;
    case "commonjs":
      if (target.require) return "require";
      if (target.nodeBuiltins) return "async-node";
      break;
    case "module":
      if (canImport) return "import";
      break;
  }
  return esm && target.universal && canImport ? "import" : false;
}

export function wasmLoadingFor({ target, esm }: Facts): string | false {
  if (target.fetchWasm) return "fetch";
  if (target.nodeBuiltins) return "async-node";
  return esm && (target.fetchWasm === null || target.nodeBuiltins === null) ? "universal" : false;
}

export function globalObjectFor({ target }: Facts): string {
  if (target.global) return "global";
  return target.globalThis || target.universal ? "globalThis" : "self";
}
