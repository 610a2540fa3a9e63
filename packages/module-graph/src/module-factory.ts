import type { Callback } from "@bundler/hooks";
import type { Dependency } from "./dependency";
import type { Module } from "./module";

export interface ModuleFactoryContextInfo {
  /** The path of the module that makes the request, or `""` for an entry. */
  issuer: string;
  issuerLayer?: string | null;
  compiler?: string;
}

export interface ModuleFactoryCreateData {
  contextInfo: ModuleFactoryContextInfo;
  resolveOptions?: object;
  context: string;
  /** The dependencies of one module that share the request. */
  dependencies: Dependency[];
}

/** The paths that an answer depends on. Listing them has a cost, so it is left until somebody asks. */
export interface ConsultedPaths {
  /** Where it is made of several, which other answers may share: those. */
  readonly parts?: readonly ConsultedPaths[];
  addTo(
    sinks: Partial<Record<`${"file" | "context" | "missing"}Dependencies`, { add(path: string): void }>>,
  ): void;
}

export interface ModuleFactoryResult {
  /** None, where the request is to be ignored. */
  module?: Module;
  fileDependencies?: Iterable<string>;
  contextDependencies?: Iterable<string>;
  missingDependencies?: Iterable<string>;
  /** The same paths as those three, in a form that costs nothing until somebody reads them. */
  consulted?: ConsultedPaths;
  cacheable?: boolean;
}

/** Turns a request into a module. It may call back at once, and may give a result beside an error. */
export class ModuleFactory {
  create(_data: ModuleFactoryCreateData, callback: Callback<ModuleFactoryResult>): void {
    callback(new Error(`${this.constructor.name} must implement create()`));
  }
}

/** The factory for dependencies that lead to no module. */
export class NullFactory extends ModuleFactory {
  override create(_data: ModuleFactoryCreateData, callback: Callback<ModuleFactoryResult>): void {
    callback();
  }
}
