import { chainMaps, type OxcOptions, runOxc } from "@bundler/typescript";
import { PARAMETER_PROPERTY } from "./guards";

type Result = ReturnType<typeof runOxc>;

/** A lowered field whose turn can be observed: a public one, or a private one that may read `this`. */
const OBSERVABLE_FIELD = /_defineProperty\(this|FieldInitSpec\(this, (?:(?!.*\);$)|.*\bthis\b)/m;

/**
 * Babel drops the types and then lowers the fields, and oxc does both at once. So oxc defines a field that is only a
 * type, and sets parameter properties ahead of the fields. A file in which either shows is translated in two steps.
 */
export function runTypesFirst(path: string, source: string, options: OxcOptions): Result {
  const result = runOxc(path, source, options);
  const { code, helpersUsed } = result;
  const definesBareField =
    options.typescript?.removeClassFieldsWithoutInitializer &&
    "defineProperty" in helpersUsed &&
    code.includes(", void 0);");
  const showsOrder =
    (options.assumptions?.setPublicClassFields || OBSERVABLE_FIELD.test(code)) &&
    PARAMETER_PROPERTY.pattern.test(source);
  if (result.errors.length > 0 || !(definesBareField || showsOrder)) return result;

  const typeless = runOxc(path, source, { ...options, target: "esnext", assumptions: {} });
  const lowered = runOxc(path, typeless.code, { ...options, lang: "jsx", jsx: "preserve" });
  const map =
    lowered.map && typeless.map && chainMaps(lowered.code, lowered.map, typeless.code, typeless.map);
  return { ...lowered, map };
}
