import { ModuleDependency } from "@bundler/module-graph";

/** A request of a loader's `loadModule`. It never puts its target in the output. */
export class LoaderDependency extends ModuleDependency {
  override get type(): string {
    return "loader";
  }

  override get category(): string {
    return "loader";
  }

  override getCondition(): false {
    return false;
  }
}

/** A request of a loader's `importModule`. */
export class LoaderImportDependency extends LoaderDependency {
  override weak = true;

  override get type(): string {
    return "loader import";
  }

  override get category(): string {
    return "loaderImport";
  }
}
