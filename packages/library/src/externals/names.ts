import { createHash } from "node:crypto";
import { Template } from "@bundler/runtime-templates";
import type { ExternalModule } from "./external-module";

/** A file-level variable for the external that `key` stands for, or for one of its exports. */
export function externalVariable(key: string, exportName?: string): string {
  const suffix = exportName === undefined ? "" : `_${asWord(exportName)}`;
  return `__WEBPACK_EXTERNAL_MODULE_${asWord(key)}${suffix}__`;
}

/** The parameter through which a library's wrapper hands an external to the bundle. */
export function wrapperArgument(module: ExternalModule): string {
  const { request } = module;
  const key = Array.isArray(request) || typeof request === "string" ? module.pathFor()[0] : request;
  return externalVariable(typeof key === "string" ? key : JSON.stringify(key));
}

/** Different texts give different words, which `toIdentifier` alone doesn't ensure. */
function asWord(text: string): string {
  if (/^[A-Za-z0-9]+$/.test(text)) return text;
  const digest = createHash("sha256").update(text).digest("hex").slice(0, 8);
  return `${Template.toIdentifier(text).slice(-40)}_${digest}`;
}

/** Whether a library's wrapper receives externals of this type from its loader. */
export function isWrapperArgument(type: string): boolean {
  return ["amd", "amd-require", "umd", "umd2", "system", "jsonp"].includes(type);
}
