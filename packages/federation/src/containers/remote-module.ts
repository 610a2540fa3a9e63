import { registerClass } from "@bundler/codec";
import type { CodeGenerationContext } from "@bundler/compiler";
import { type CodeGenerationResult, type ExportsType, RuntimeGlobals } from "@bundler/module-graph";
import { literal, type ShareInit } from "@bundler/runtime-templates";
import { LOADS_REMOTES } from "../runtime/pieces";
import { generated, RequestDependency, WrittenModule } from "../written-module";

const TYPES: ReadonlySet<string> = new Set(["remote", "share-init"]);

/** A module of another build. The runtime fetches its factory while the chunk that holds it loads. */
export class RemoteModule extends WrittenModule {
  constructor(
    readonly request: string,
    /** The requests for the container, in the order in which they are tried. */
    readonly externalRequests: string[],
    /** Its key in the container. */
    readonly internalRequest: string,
    readonly shareScope: string,
  ) {
    super("remote-module");
  }

  override identifier(): string {
    return `remote (${this.shareScope}) ${this.externalRequests.join(" ")} ${this.internalRequest}`;
  }

  override readableIdentifier(): string {
    return `remote ${this.request}`;
  }

  override libIdent(): string {
    return `webpack/container/remote/${this.request}`;
  }

  override nameForCondition(): string {
    return this.request;
  }

  override getSourceTypes(): ReadonlySet<string> {
    return TYPES;
  }

  override getExportsType(): ExportsType {
    return "dynamic";
  }

  protected connect(): void {
    for (const request of this.externalRequests)
      this.addDependency(new RequestDependency("remote to external", request));
  }

  override codeGeneration({ moduleGraph, chunkGraph }: CodeGenerationContext): CodeGenerationResult {
    const containers = this.dependencies.flatMap((dependency) => {
      const module = moduleGraph.getModule(dependency);
      return module ? [chunkGraph.getModuleId(module)] : [];
    });
    const { shareScope: scope, internalRequest: key } = this;
    const init: ShareInit = { scope, role: "remote", code: `initContainer(${literal(containers)});` };
    const code = literal({ scope, key, from: this.externalRequests[0], containers });
    const requirements = new Set([LOADS_REMOTES, RuntimeGlobals.initializeSharing]);
    return { ...generated("remote", code, requirements), data: new Map([["share-init", init]]) };
  }
}

registerClass(RemoteModule, "RemoteModule");
