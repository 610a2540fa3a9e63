import { registerClass } from "@bundler/codec";
import { NormalModule, type NormalModuleCreateData } from "@bundler/compiler";
import { Dependency, ModuleDependency } from "@bundler/module-graph";
import type { PageFacts } from "./facts";

/** A page. One that is an entry runs its scripts; one that is imported gives its text. */
export class PageModule extends NormalModule {
  constructor(
    data: NormalModuleCreateData,
    readonly isEntry: boolean,
  ) {
    super(data);
  }

  /** A page that failed to build has none. */
  get facts(): PageFacts | undefined {
    return this.buildInfo.page as PageFacts | undefined;
  }

  override identifier(): string {
    return super.identifier() + (this.isEntry ? "|entry" : "");
  }
}

/** A script or a sheet of a page. */
export class PageDependency extends ModuleDependency {
  constructor(
    request: string,
    readonly kind: "script" | "sheet",
  ) {
    super(request);
  }

  override get type(): string {
    return this.kind === "sheet" ? "html stylesheet" : "html script";
  }

  override get category(): string {
    return "esm";
  }

  override getReferencedExports(): string[][] {
    return Dependency.NO_EXPORTS_REFERENCED;
  }
}

registerClass(PageModule, "PageModule");
registerClass(PageDependency, "PageDependency");
