import { registerClass } from "@bundler/codec";
import type { Range } from "@bundler/diagnostics";
import { SyncBailHook } from "@bundler/hooks";
import { ModuleDependency, NullDependency, RuntimeGlobals } from "@bundler/module-graph";
import type { CallExpression, Expression, Node } from "acorn";
import { isHarmony } from "../esm/esm-state";
import { HarmonyImportSideEffectDependency } from "../esm/import-dependency";
import { evaluateToIdentifier, evaluateToString, type JavascriptParser, rangeOf } from "../walker";

const NAME = "HotApiSyntax";

/** A request in `accept()` or `decline()`. It names a module without bringing it into a chunk. */
export class HotRequestDependency extends ModuleDependency {
  override weak = true;

  constructor(
    request: string,
    override range: Range,
    /** Such as `module.hot.accept`. */
    public method: string,
  ) {
    super(request);
  }

  override get type(): string {
    return this.method;
  }

  override get category(): string {
    return this.method.startsWith("module.") ? "commonjs" : "esm";
  }
}

/** The place in an ES module's `accept()` where its imports of the accepted modules are renewed. */
export class AcceptCallbackDependency extends NullDependency {
  constructor(
    /** The first argument. */
    public requests: Range,
    public callback: Range | undefined,
  ) {
    super();
  }
}

registerClass(HotRequestDependency, "HotRequestDependency");
registerClass(AcceptCallbackDependency, "AcceptCallbackDependency");

export interface HotParserHooks {
  hotAcceptCallback: SyncBailHook<[Expression, string[]], void>;
  hotAcceptWithoutCallback: SyncBailHook<[CallExpression, string[]], void>;
}

const hooksByParser = new WeakMap<JavascriptParser, HotParserHooks>();

export function hotParserHooks(parser: JavascriptParser): HotParserHooks {
  let hooks = hooksByParser.get(parser);
  if (hooks) return hooks;
  hooks = {
    hotAcceptCallback: new SyncBailHook(["expression", "requests"]),
    hotAcceptWithoutCallback: new SyncBailHook(["expression", "requests"]),
  };
  hooksByParser.set(parser, hooks);
  // A tap from outside keeps this parser on the main thread, where these hooks are.
  parser.hooks.program.tap("HotModuleReplacementPlugin", () => {});
  return hooks;
}

export function hotApiSyntax(parser: JavascriptParser, { names }: { names: string[] }): void {
  const { hooks } = parser;
  for (const name of names) {
    const root = name.slice(0, name.lastIndexOf("."));
    const evaluate = evaluateToIdentifier(name, root, () => [name.slice(root.length + 1)], true);
    hooks.evaluateIdentifier.for(name).tap(NAME, evaluate);
    hooks.evaluateTypeof.for(name).tap(NAME, evaluateToString("object"));
    hooks.typeof.for(name).tap(NAME, (node) => parser.replace(node, '"object"'));
    hooks.expression.for(name).tap(NAME, (node) => replaceApi(parser, node, ""));
    for (const method of ["accept", "decline"])
      hooks.call
        .for(`${name}.${method}`)
        .tap(NAME, (call) => walkCall(parser, call as CallExpression, name, method));
  }
}

function replaceApi(parser: JavascriptParser, node: Node, member: string): true {
  const { buildInfo } = parser.state.module;
  buildInfo.moduleConcatenationBailout = "Hot Module Replacement";
  parser.replace(node, `${buildInfo.moduleArgument ?? "module"}.hot${member}`, [RuntimeGlobals.module]);
  return true;
}

function walkCall(parser: JavascriptParser, call: CallExpression, api: string, method: string): true {
  const { module } = parser.state;
  const [first, callback] = call.arguments;
  replaceApi(parser, call.callee, `.${method}`);
  const requests = first && first.type !== "SpreadElement" ? constantRequests(parser, first) : [];
  for (const [request, range] of requests)
    module.addDependency(new HotRequestDependency(request, range, `${api}.${method}`));

  if (requests.length > 0 && method === "accept" && callback?.type !== "SpreadElement") {
    if (isHarmony(parser.state))
      module.addPresentationalDependency(
        new AcceptCallbackDependency(rangeOf(first), callback && rangeOf(callback)),
      );
    const texts = requests.map(([request]) => request);
    for (const dependency of module.dependencies) {
      if (
        dependency instanceof HarmonyImportSideEffectDependency &&
        dependency.bare &&
        texts.includes(dependency.request)
      )
        dependency.accepted = true;
    }
    if (callback) hooksByParser.get(parser)?.hotAcceptCallback.call(callback, texts);
    else hooksByParser.get(parser)?.hotAcceptWithoutCallback.call(call, texts);
  }
  const isRequest = (node: Node | null) => requests.some(([, range]) => range[0] === node?.start);
  const operands =
    first?.type === "ArrayExpression" ? [...first.elements, ...call.arguments.slice(1)] : call.arguments;
  parser.walkExpressions(operands.filter((node) => !isRequest(node)));
  return true;
}

function constantRequests(parser: JavascriptParser, argument: Expression): [string, Range][] {
  const items = argument.type === "ArrayExpression" ? argument.elements : [argument];
  return items.flatMap((item): [string, Range][] => {
    if (!item || item.type === "SpreadElement") return [];
    const value = parser.evaluateExpression(item);
    return value.isString() ? [[value.string as string, rangeOf(item)]] : [];
  });
}
