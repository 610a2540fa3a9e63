import { type JavascriptParserOptions } from "@bundler/config";
import type { Compilation, Compiler } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { SyncWaterfallHook } from "@bundler/hooks";
import type { Module } from "@bundler/module-graph";
import { type DefinedValue, definedVersions, type DefineSettings } from "@bundler/parser";
import { onJavascriptParser } from "../modules/parsers";
import { RuntimeValue, type RuntimeValueFunction, type RuntimeValueOptions } from "./runtime-value";

/** A string is code. Any other value stands for itself, and an object's members are definitions in their turn. */
export type Definitions = Record<string, unknown>;

interface DefineHooks {
  /** Gathers the definitions of every instance of the plugin. */
  definitions: SyncWaterfallHook<[Definitions]>;
}

const NAME = "DefinePlugin";
const hooksByCompilation = new WeakMap<Compilation, DefineHooks>();
const definedByCompilation = new WeakMap<Compilation, Defined>();

/** Replaces free names with code at build time. */
export class DefinePlugin {
  constructor(public definitions: Definitions) {}

  static runtimeValue(
    fn: RuntimeValueFunction,
    options?: true | string[] | RuntimeValueOptions,
  ): RuntimeValue {
    return new RuntimeValue(fn, options);
  }

  static getCompilationHooks(compilation: Compilation): DefineHooks {
    let hooks = hooksByCompilation.get(compilation);
    if (!hooks)
      hooksByCompilation.set(compilation, (hooks = { definitions: new SyncWaterfallHook(["definitions"]) }));
    return hooks;
  }

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation) => addDefinitions(compilation, this.definitions));
  }
}

type ParserTest = (options: JavascriptParserOptions) => boolean;

/** What a `DefinePlugin` does for each compilation. `appliesTo` keeps the definitions from the modules of some parsers. */
export function addDefinitions(
  compilation: Compilation,
  definitions: Definitions,
  appliesTo?: ParserTest,
): void {
  DefinePlugin.getCompilationHooks(compilation).definitions.tap(NAME, (earlier) => ({
    ...definitions,
    ...earlier,
  }));
  let defined = definedByCompilation.get(compilation);
  if (!defined) definedByCompilation.set(compilation, (defined = new Defined(compilation)));
  defined.add(definitions, appliesTo);
}

/** The definitions of all instances, which the parser gets as one so that it can merge them. */
class Defined {
  private readonly entries: DefineSettings = [];
  private readonly tests = new Map<DefineSettings[number], ParserTest>();
  private readonly versions = new Map<string, string | undefined>();

  constructor(private readonly compilation: Compilation) {
    onJavascriptParser(compilation.params.normalModuleFactory, NAME, (parser, options) => {
      parser.use(
        "define",
        this.entries.filter((entry) => this.tests.get(entry)?.(options) ?? true),
      );
    });
  }

  add(definitions: Definitions, appliesTo: ParserTest | undefined): void {
    for (const [key, value] of Object.entries(definitions)) {
      const entry: DefineSettings[number] = [key, this.convert(key, value, true)];
      this.entries.push(entry);
      if (appliesTo) this.tests.set(entry, appliesTo);
    }
    for (const [key, version] of definedVersions(this.entries))
      this.compilation.valueCacheVersions.set(key, version);
  }

  private convert(key: string, value: unknown, isDeclared: boolean): DefinedValue {
    if (value instanceof RuntimeValue) {
      const version = value.getCacheVersion();
      const versionKey = `${NAME} ${key}`;
      this.compilation.valueCacheVersions.set(versionKey, version);
      return (parsed) => {
        const module = parsed as Module;
        (module.buildInfo.valueDependencies ??= new Map()).set(versionKey, version);
        return this.convert(key, value.compute(module, key), false);
      };
    }
    if (Array.isArray(value))
      return Array.from(value, (item, index) => this.convert(`${key}.${index}`, item, isDeclared));
    if (typeof value === "object" && value !== null && !(value instanceof RegExp)) {
      return Object.fromEntries(
        Object.entries(value).map(([name, member]) => [
          name,
          this.convert(`${key}.${name}`, member, isDeclared),
        ]),
      );
    }
    const code = toCode(value, this.compilation.outputOptions.environment?.bigIntLiteral !== false);
    if (isDeclared) this.checkConflict(key, code);
    return code;
  }

  private checkConflict(key: string, code: string): void {
    const earlier = this.versions.get(key);
    if (earlier === undefined) this.versions.set(key, code);
    if (earlier === undefined || earlier === code) return;
    this.compilation.warnings.push(
      new Diagnostic(
        `Conflicting values for '${key}': it is defined twice, and the first definition holds.`,
        {
          code: "conflicting-definition",
          hint:
            key === "process.env.NODE_ENV"
              ? "`mode` defines it too. Remove yours, or set optimization.nodeEnv to false."
              : "Remove one of the two.",
          details: `${earlier} !== ${code}`,
        },
      ),
    );
  }
}

function toCode(value: unknown, hasBigIntLiterals: boolean): string {
  if (typeof value === "bigint") return hasBigIntLiterals ? `${value}n` : `BigInt("${value}")`;
  return Object.is(value, -0) ? "-0" : String(value);
}
