import type { NormalModuleFactory, ResolveData } from "@bundler/compiler";
import type { ExternalItem, ExternalItemFunction, ExternalItemFunctionData } from "@bundler/config";
import { mergeOptions, type ResolveOptions } from "@bundler/resolver";

export type Externals = ExternalItem | ExternalItem[];

/** What the `externals` option says of a request. `false` keeps it in the bundle, whatever later items say. */
type Answer = (error?: Error | null, value?: unknown, type?: string) => void;

export interface Question {
  data: ResolveData;
  factory: NormalModuleFactory;
  /** The request as its author wrote it. It differs for a file that a computed request may name. */
  originalRequest: string;
}

const issuerBlind = new WeakSet<ExternalItemFunction>();

/** Marks a function that doesn't read `contextInfo`, so that importers in one folder can share its answer. */
export function ignoringIssuer(decide: ExternalItemFunction): ExternalItemFunction {
  issuerBlind.add(decide);
  return decide;
}

/** Answers at once, unless a function of the user's waits. */
export function matchExternals(externals: Externals, question: Question, answer: Answer): void {
  if (Array.isArray(externals)) return matchFirst(externals, question, answer);
  if (typeof externals === "function") return ask(externals as ExternalItemFunction, question, answer);
  // Plugins pass on `compiler.options.externals`, which may be unset.
  if (!externals) return answer(null, undefined);
  if (externals instanceof RegExp) {
    return answer(null, question.originalRequest.search(externals) >= 0 || undefined);
  }
  const spellings = spellingsOf(question);
  if (typeof externals === "string") return answer(null, spellings.includes(externals) || undefined);

  const { byLayer } = externals;
  const layer = question.data.contextInfo.issuerLayer ?? null;
  const ofLayer =
    typeof byLayer === "function" ? byLayer(layer) : (byLayer?.[`${layer}`] ?? byLayer?.default);
  const lookUp = (): void => {
    const key = spellings.find((name) => name !== "byLayer" && Object.hasOwn(externals, name));
    answer(null, key === undefined ? undefined : externals[key]);
  };
  if (!ofLayer) return lookUp();
  matchExternals(ofLayer, question, (error, value, type) =>
    error || value !== undefined ? answer(error, value, type) : lookUp(),
  );
}

function matchFirst(items: readonly Externals[], question: Question, answer: Answer, start = 0): void {
  // A loop while the answers come at once, so that a long list can't overflow the stack.
  for (let index = start; index < items.length; index++) {
    let state: "asking" | "declined" | "waiting" = "asking";
    matchExternals(items[index], question, (error, value, type) => {
      if (error || value !== undefined) answer(error, value, type);
      else if (state === "asking") state = "declined";
      else matchFirst(items, question, answer, index + 1);
    });
    if (state === "asking") return void (state = "waiting");
  }
  answer();
}

/** `fs` and `node:fs` are one module. */
function spellingsOf({ originalRequest: request }: Question): string[] {
  const { isBuiltin } = require("node:module") as typeof import("node:module");
  const bare = request.startsWith("node:") ? request.slice(5) : request;
  if (!isBuiltin(bare)) return [request];
  return [request, bare === request ? `node:${bare}` : bare];
}

function ask(decide: ExternalItemFunction, question: Question, answer: Answer): void {
  const { data, originalRequest } = question;
  const { context, request, contextInfo, dependencyType } = data;
  if (!issuerBlind.has(decide)) data.dependsOnIssuer = true;
  // The form that webpack 4 had.
  if (decide.length === 3) return Reflect.apply(decide, undefined, [context, request, answer]);
  const getResolve = (options?: ResolveOptions) => resolveFunction(question, options);
  const facts: ExternalItemFunctionData = {
    context,
    request,
    originalRequest,
    contextInfo,
    dependencyType,
    getResolve,
  };
  decide(facts, answer)?.then?.((value) => {
    // An async function that takes the callback answers through it.
    if (value !== undefined || decide.length < 2) answer(null, value);
  }, answer);
}

type Resolved = (error: Error | null, path?: string | false, details?: unknown) => void;

export function resolveFunction({ data, factory }: Question, options?: ResolveOptions) {
  const resolver = factory.resolverFor(
    data.dependencyType,
    options ? mergeOptions(data.resolveOptions ?? {}, options) : data.resolveOptions,
  );
  const resolve = (context: string, request: string, callback: Resolved): void =>
    resolver.resolve({}, context, request, data.pathSets(), callback);
  return (
    context: string,
    request: string,
    callback?: Resolved,
  ): Promise<string | false | undefined> | void => {
    if (callback) return resolve(context, request, callback);
    return new Promise((fulfil, reject) => {
      resolve(context, request, (error, path) => (error ? reject(error) : fulfil(path)));
    });
  };
}
