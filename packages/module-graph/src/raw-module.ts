import { registerClass } from "@bundler/codec";
import { OriginalSource, RawSource } from "webpack-sources";
import type { ConnectionState } from "./connection";
import { JAVASCRIPT_TYPES, Module } from "./module";
import type { CodeGenerationResult } from "./module-facts";
import type { RequestShortener } from "./paths/request-shortener";

/** A module whose code is given as it is to be written. */
export class RawModule extends Module {
  sourceStr: string;
  identifierStr: string;
  readableIdentifierStr: string;
  runtimeRequirements: ReadonlySet<string> | null;

  constructor(
    source: string,
    identifier?: string,
    readableIdentifier?: string,
    runtimeRequirements?: ReadonlySet<string>,
  ) {
    super("javascript/dynamic");
    this.sourceStr = source;
    this.identifierStr = identifier || source;
    this.readableIdentifierStr = readableIdentifier || this.identifierStr;
    this.runtimeRequirements = runtimeRequirements ?? null;
  }

  override identifier(): string {
    return this.identifierStr;
  }

  override readableIdentifier(requestShortener: RequestShortener): string {
    return requestShortener.shorten(this.readableIdentifierStr);
  }

  override getSourceTypes(): ReadonlySet<string> {
    return JAVASCRIPT_TYPES;
  }

  override size(): number {
    return Math.max(1, this.sourceStr.length);
  }

  override needBuild(_context: unknown, callback: (error: null, needed: boolean) => void): void {
    callback(null, !this.buildInfo.cacheable);
  }

  override build(
    _options: unknown,
    _compilation: unknown,
    _resolver: unknown,
    _fileSystem: unknown,
    done: () => void,
  ): void {
    this.buildInfo = { cacheable: true };
    done();
  }

  override getSideEffectsConnectionState(): ConnectionState {
    return !this.factoryMeta?.sideEffectFree;
  }

  override codeGeneration(): CodeGenerationResult {
    const mapped = this.useSourceMap || this.useSimpleSourceMap;
    const source = mapped
      ? new OriginalSource(this.sourceStr, this.identifierStr)
      : new RawSource(this.sourceStr);
    return { sources: new Map([["javascript", source]]), runtimeRequirements: this.runtimeRequirements };
  }
}

registerClass(RawModule, "RawModule");
