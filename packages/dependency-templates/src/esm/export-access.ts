import {
  type ExportsType,
  type ExportsInfo,
  RuntimeGlobals,
  type RuntimeSpec,
  propertyAccess,
} from "@bundler/module-graph";
import type { ModuleReferenceOptions } from "../core/concatenation-scope";

/** The variables through which generated code reaches one module. Each is declared only if it is asked for. */
export interface ModuleHandle {
  /** `module.exports`. */
  exports(): string;
  /** A function that gives the default export of a module that may or may not have the `__esModule` flag. */
  defaultGetter(): string;
  /** A namespace object made for a module that has none. */
  madeNamespace(withNames: boolean): string;
}

/** A handle for code that may run before its variables are set. `load` evaluates the module, or finds it begun. */
export function earlyHandle(handle: ModuleHandle, load: string): ModuleHandle {
  return {
    exports: () => `(${handle.exports()} || ${load})`,
    defaultGetter: () => `(${handle.defaultGetter()} || ${RuntimeGlobals.compatGetDefaultExport}(${load}))`,
    madeNamespace: (withNames) => handle.madeNamespace(withNames),
  };
}

/** An expression, and whether calling it would pass an object as `this`. */
export interface Access {
  code: string;
  isMember: boolean;
}

export const MISSING_EXPORT: Access = { code: "undefined", isMember: false };

/** The code that reads `ids` from a module's exports object, with the interop that its `type` calls for. */
export function accessExport(
  handle: ModuleHandle,
  type: ExportsType,
  ids: readonly string[],
  exportsInfo: ExportsInfo,
  runtime: RuntimeSpec,
): Access {
  if (type !== "namespace") {
    if (ids.length === 0) {
      const code =
        type === "dynamic" ? handle.exports() : handle.madeNamespace(type === "default-with-named");
      return { code, isMember: false };
    }
    if (ids[0] === "default") {
      if (type === "dynamic") return withMembers(`(${handle.defaultGetter()}())`, ids, 1);
      ids = ids.slice(1);
    } else if (ids[0] === "__esModule") return withMembers("true", ids, 1);
    else if (type === "default-only") return withMembers("undefined", ids, 1);
  }
  if (ids.length === 0) return { code: handle.exports(), isMember: false };
  const used = exportsInfo.getUsedName(ids as string[], runtime);
  return used ? withMembers(handle.exports(), used, 0) : MISSING_EXPORT;
}

export function withMembers(object: string, ids: readonly string[], start: number): Access {
  return { code: object + propertyAccess(ids, start), isMember: ids.length > start };
}

/** Fits an access to its place: a call of a plain name gets no `this`, and no "(" joins the line before. */
export function placeAccess(
  { code, isMember }: Access,
  { call, directImport, asiSafe }: ModuleReferenceOptions,
): string {
  if (call && directImport && isMember) code = asiSafe === undefined ? `Object(${code})` : `(0,${code})`;
  return asiSafe === false && code.startsWith("(") ? `;${code}` : code;
}

/** The flags of `__webpack_require__.t` that make a namespace from a value. */
export function namespaceArguments(exports: string, withNames: boolean): string {
  return withNames ? `${exports}, 2` : exports;
}
