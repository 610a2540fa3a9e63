import type * as enhanced from "enhanced-resolve";
import { makeStackEditable } from "./editable-stack";
import { createFastPath, resourceOf, type Answer, type FastPath } from "./fast-path";
import type { InputFiles } from "./input-files";
import type { ResolveCallback, ResolveContext, ResolveOptions, ResolvePart } from "./types";

/** An enhanced-resolve resolver, as plugins receive it. */
export type FullResolver = enhanced.Resolver & { withOptions(options: ResolveOptions): Resolver };

/**
 * Resolves with one set of options. Plain requests are answered from directory listings; enhanced-resolve is loaded
 * for the first one that is not, and takes them all once somebody reaches for its hooks.
 */
export class Resolver {
  private fastPath: FastPath | undefined;
  private created?: FullResolver;

  constructor(
    /** The options after `byDependency` was applied. */
    readonly settings: ResolveOptions,
    private readonly files: InputFiles,
    readonly withOptions: (options: ResolveOptions) => Resolver,
    part?: ResolvePart,
  ) {
    this.fastPath = createFastPath(settings, files, part);
  }

  /** Gives nothing when the request needs `resolve`, as one that fails does. */
  resolveAtOnce(directory: string, request: string): Answer | undefined {
    const isValid = typeof directory === "string" && typeof request === "string";
    return isValid && this.files.direct ? this.fastPath?.(directory, request) : undefined;
  }

  /** May call back before it returns. */
  resolve(
    info: object,
    directory: string,
    request: string,
    context: ResolveContext,
    callback: ResolveCallback,
  ): void {
    const answer =
      context && !context.log && !context.yield ? this.resolveAtOnce(directory, request) : undefined;
    if (!answer) {
      // enhanced-resolve leaves a `?` in a folder's name to be read as the start of a query.
      const escaping: ResolveCallback = (error, resource, resolution) =>
        callback(error, resource && resolution ? resourceOf(resolution) : resource, resolution);
      type Callback = Parameters<enhanced.Resolver["resolve"]>[4];
      return this.full.resolve(
        info,
        directory,
        request,
        context as enhanced.ResolveContext,
        escaping as Callback,
      );
    }
    answer.trail.addTo(context);
    callback(null, answer.resource, { ...answer.resolution });
  }

  resolveSync(info: object, directory: string, request: string): string | false {
    return (
      this.resolveAtOnce(directory, request)?.resource ?? this.full.resolveSync(info, directory, request)
    );
  }

  /** The enhanced-resolve resolver, for a caller that may tap it. */
  expose(): FullResolver {
    this.fastPath = undefined;
    return this.full;
  }

  get hooks(): FullResolver["hooks"] {
    return this.expose().hooks;
  }

  get options(): FullResolver["options"] {
    return this.full.options;
  }

  get fileSystem(): FullResolver["fileSystem"] {
    return this.full.fileSystem;
  }

  ensureHook(name: string): ReturnType<FullResolver["ensureHook"]> {
    return this.expose().ensureHook(name);
  }

  getHook(name: string): ReturnType<FullResolver["getHook"]> {
    return this.expose().getHook(name);
  }

  doResolve(...args: Parameters<FullResolver["doResolve"]>): void {
    this.full.doResolve(...args);
  }

  parse(request: string): ReturnType<FullResolver["parse"]> {
    return this.full.parse(request);
  }

  join(path: string, request: string): string {
    return this.full.join(path, request);
  }

  normalize(path: string): string {
    return this.full.normalize(path);
  }

  isModule(request: string): boolean {
    return this.full.isModule(request);
  }

  isPrivate(request: string): boolean {
    return this.full.isPrivate(request);
  }

  isDirectory(request: string): boolean {
    return this.full.isDirectory(request);
  }

  resolvePromise(
    info: object,
    directory: string,
    request: string,
    context: ResolveContext = {},
  ): Promise<string | false> {
    return new Promise((resolve, reject) => {
      this.resolve(info, directory, request, context, (error, resource) =>
        error ? reject(error) : resolve(resource ?? false),
      );
    });
  }

  private get full(): FullResolver {
    if (!this.created) {
      const { ResolverFactory } = require("enhanced-resolve") as typeof enhanced;
      const options = { ...this.settings, fileSystem: this.settings.fileSystem ?? this.files.fileSystem };
      const resolver = ResolverFactory.createResolver(options as enhanced.ResolveOptions);
      makeStackEditable(resolver);
      this.created = Object.assign(resolver, { withOptions: this.withOptions });
    }
    return this.created;
  }
}
