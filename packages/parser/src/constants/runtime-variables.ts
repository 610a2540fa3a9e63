import { Diagnostic } from "@bundler/diagnostics";
import { parseResource, RuntimeGlobals } from "@bundler/module-graph";
import type * as ES from "acorn";
import { evaluateToString, type JavascriptParser, rangeOf, toConstantDependency } from "../walker";
import { evaluateToValue } from "../walker/taps";
import { ExportsInfoDependency, SetupCodeDependency, WebpackIsIncludedDependency } from "./dependencies";

export interface RuntimeVariableSettings {
  /** What the output calls `import.meta`, if it is an ES module. */
  importMeta?: string;
  /** `node:`, where the target understands it. */
  builtinPrefix: string;
  mayRunInNode: boolean;
}

interface RuntimeVariable {
  /** The part of the runtime that holds it. */
  global: string;
  /** Its `typeof`, where that is certain. */
  type?: string;
  code?: string;
  readonly?: true;
}

const NAME = "RuntimeVariables";

const VARIABLES: Record<string, RuntimeVariable> = {
  __webpack_require__: { global: RuntimeGlobals.require, type: "function", readonly: true },
  __webpack_global__: { global: RuntimeGlobals.require, type: "function", readonly: true },
  __webpack_modules__: { global: RuntimeGlobals.moduleFactories, type: "object", readonly: true },
  __webpack_public_path__: { global: RuntimeGlobals.publicPath, type: "string" },
  __webpack_base_uri__: { global: RuntimeGlobals.baseURI, type: "string" },
  __webpack_nonce__: { global: RuntimeGlobals.scriptNonce },
  __webpack_chunk_load__: { global: RuntimeGlobals.ensureChunk, type: "function" },
  __webpack_get_script_filename__: { global: RuntimeGlobals.getChunkScriptFilename, type: "function" },
  __webpack_hash__: {
    global: RuntimeGlobals.getFullHash,
    code: `${RuntimeGlobals.getFullHash}()`,
    type: "string",
    readonly: true,
  },
  __webpack_chunkname__: { global: RuntimeGlobals.chunkName, type: "string", readonly: true },
  __webpack_runtime_id__: { global: RuntimeGlobals.runtimeId, readonly: true },
  __webpack_share_scopes__: { global: RuntimeGlobals.shareScopeMap, type: "object", readonly: true },
  __webpack_init_sharing__: { global: RuntimeGlobals.initializeSharing, type: "function" },
  __system_context__: { global: RuntimeGlobals.systemContext, type: "object", readonly: true },
  "require.onError": { global: RuntimeGlobals.uncaughtErrorHandler },
};

/** The `__webpack_*__` and `__resource*` variables. */
export function runtimeVariableSyntax(parser: JavascriptParser, settings: RuntimeVariableSettings): void {
  const { hooks } = parser;
  for (const [name, { global, type, code, readonly }] of Object.entries(VARIABLES)) {
    hooks.expression.for(name).tap(NAME, (node) => {
      if (readonly && parser.writeTarget === node) {
        throw new Diagnostic(`${name} must not be assigned`, {
          code: "readonly-variable",
          range: rangeOf(node),
        });
      }
      return parser.replace(node, code ?? global, [global]);
    });
    if (type) hooks.evaluateTypeof.for(name).tap(NAME, evaluateToString(type));
  }

  moduleConstant(parser, "__resourceQuery", () => parseResource(parser.state.module.resource).query);
  moduleConstant(parser, "__resourceFragment", () => parseResource(parser.state.module.resource).fragment);
  moduleConstant(parser, "__webpack_layer__", () => parser.state.module.layer ?? null);
  hooks.expression
    .for("__non_webpack_require__")
    .tap(NAME, (node) => parser.replace(node, hostRequire(parser, node, settings)));
  moduleObject(parser);
  isIncluded(parser);
  exportsInfo(parser);
}

/** Makes a free name a constant whose value depends on the module. */
export function moduleConstant(parser: JavascriptParser, name: string, value: () => string | null): void {
  parser.hooks.evaluateIdentifier.for(name).tap(NAME, (node) => evaluateToValue(value())(node));
  parser.hooks.expression.for(name).tap(NAME, (node) => {
    return parser.writeTarget === node ? undefined : parser.replace(node, JSON.stringify(value()));
  });
}

function hostRequire(
  parser: JavascriptParser,
  node: ES.Node,
  { importMeta, builtinPrefix, mayRunInNode }: RuntimeVariableSettings,
): string {
  if (importMeta === undefined) return "require";
  if (!mayRunInNode) {
    const message =
      "__non_webpack_require__ needs a global `require`, which an ES module outside Node lacks.";
    parser.warn(message, node, { code: "unsupported-feature" });
    return "require";
  }
  const statements = [
    `import { createRequire as __webpack_create_require__ } from "${builtinPrefix}module";`,
    `const __webpack_host_require__ = __webpack_create_require__(${importMeta}.url);`,
  ];
  parser.state.module.addPresentationalDependency(new SetupCodeDependency(statements, "chunk"));
  return "__webpack_host_require__";
}

function moduleObject(parser: JavascriptParser): void {
  const replace = (node: ES.Node, member: string, requirement: string): true => {
    const { module } = parser.state;
    module.buildInfo.moduleConcatenationBailout = `__webpack_module__${member}`;
    let name = module.buildInfo.moduleArgument ?? "module";
    if (parser.isVariableDefined(name)) {
      module.addPresentationalDependency(
        new SetupCodeDependency([`var __webpack_own_module__ = ${name};`], "module"),
      );
      name = "__webpack_own_module__";
    }
    return parser.replace(node, name + member, [RuntimeGlobals.module, requirement]);
  };
  const { expression, evaluateTypeof } = parser.hooks;
  expression.for("__webpack_module__").tap(NAME, (node) => replace(node, "", RuntimeGlobals.module));
  expression.for("__webpack_module__.id").tap(NAME, (node) => replace(node, ".id", RuntimeGlobals.moduleId));
  evaluateTypeof.for("__webpack_module__").tap(NAME, evaluateToString("object"));
}

function isIncluded(parser: JavascriptParser): void {
  const name = "__webpack_is_included__";
  parser.hooks.typeof.for(name).tap(NAME, toConstantDependency(parser, '"function"'));
  parser.hooks.call.for(name).tap(NAME, (call) => {
    const request = call.arguments.length === 1 ? parser.evaluateRequest(call.arguments[0]) : undefined;
    if (!request?.isString()) return undefined;
    parser.state.module.addDependency(
      new WebpackIsIncludedDependency(request.string as string, rangeOf(call)),
    );
    return true;
  });
}

function exportsInfo(parser: JavascriptParser): void {
  const name = "__webpack_exports_info__";
  parser.hooks.expression.for(name).tap(NAME, toConstantDependency(parser, "true"));
  parser.hooks.expressionMemberChain.for(name).tap(NAME, (node, members) => {
    const dependency = new ExportsInfoDependency(
      rangeOf(node),
      members.slice(0, -1),
      members[members.length - 1],
    );
    parser.state.module.addPresentationalDependency(dependency);
    return true;
  });
}
