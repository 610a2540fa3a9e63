import type { Chunk } from "@bundler/chunks";
import { perCompilation, RuntimeModule } from "@bundler/compiler";
import { SyncWaterfallHook } from "@bundler/hooks";
import { RuntimeGlobals } from "@bundler/module-graph";
import { templates } from "@bundler/runtime-templates";
import { Piece, siteOf } from "../piece";
import type { Demand } from "../providers";

export interface LoadScriptHooks {
  /** The statements that make the element. They may use `script`, `url`, `key` and `chunkId`. */
  createScript: SyncWaterfallHook<[string, Chunk]>;
}

/** Defines `__webpack_require__.l`, which runs a script by adding an element to the page. */
export class LoadScriptRuntimeModule extends RuntimeModule {
  static readonly getCompilationHooks = perCompilation<LoadScriptHooks>(() => ({
    createScript: new SyncWaterfallHook(["source", "chunk"]),
  }));

  constructor(
    private readonly withCreateScriptUrl = false,
    private readonly withFetchPriority = false,
  ) {
    super("load script");
  }

  override generate(): string {
    const { compilation, chunk, requirements } = siteOf(this);
    const { scriptType, charset, uniqueName, crossOriginLoading, chunkLoadTimeout } =
      compilation.outputOptions;
    const create = templates.loadScript.createScript({
      scriptType,
      charset,
      uniqueName,
      crossOrigin: crossOriginLoading,
      fetchPriority: this.withFetchPriority || requirements.has(RuntimeGlobals.hasFetchPriority),
      trustedTypes: this.withCreateScriptUrl,
    });
    return templates.loadScript.loadScript({
      create: LoadScriptRuntimeModule.getCompilationHooks(compilation).createScript.call(create, chunk),
      uniqueName,
      timeout: chunkLoadTimeout ?? 120_000,
    });
  }
}

export function provideLoadScript({ compilation, need }: Demand): RuntimeModule {
  const trusted = Boolean(compilation.outputOptions.trustedTypes);
  if (trusted) need(RuntimeGlobals.createScriptUrl);
  return new LoadScriptRuntimeModule(trusted);
}

const TRUSTED_VALUES = {
  script: { name: "trusted types script", target: RuntimeGlobals.createScript, method: "createScript" },
  scriptUrl: {
    name: "trusted types script url",
    target: RuntimeGlobals.createScriptUrl,
    method: "createScriptURL",
  },
};

export function provideTrustedValue(
  { compilation, need }: Demand,
  kind: keyof typeof TRUSTED_VALUES,
): RuntimeModule {
  const { name, target, method } = TRUSTED_VALUES[kind];
  const trusted = Boolean(compilation.outputOptions.trustedTypes);
  if (trusted) need(RuntimeGlobals.getTrustedTypesPolicy);
  return new Piece(name, () => templates.loadScript.trustedValue(target, trusted && method));
}

export function providePolicy(): RuntimeModule {
  return new Piece(
    "trusted types policy",
    ({ compilation, requirements }) => {
      const { trustedTypes } = compilation.outputOptions;
      return templates.loadScript.trustedTypesPolicy({
        policyName: trustedTypes?.policyName ?? "webpack",
        continueOnFailure: trustedTypes?.onPolicyCreationFailure === "continue",
        script: requirements.has(RuntimeGlobals.createScript),
        scriptUrl: requirements.has(RuntimeGlobals.createScriptUrl),
      });
    },
    { scoped: true },
  );
}
