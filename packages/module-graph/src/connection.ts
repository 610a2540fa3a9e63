import type { Dependency } from "./dependency";
import type { Module } from "./module";
import type { ModuleGraph } from "./module-graph";
import type { RuntimeSpec } from "./runtime/runtime-spec";

/** The target itself is not needed, but what it depends on may be. */
export const TRANSITIVE_ONLY: unique symbol = Symbol("transitive only");
/** The answer is being worked out further up the call stack. */
export const CIRCULAR_CONNECTION: unique symbol = Symbol("circular connection");

export type ConnectionState = boolean | typeof TRANSITIVE_ONLY | typeof CIRCULAR_CONNECTION;
export type ConnectionCondition = (
  connection: ModuleGraphConnection,
  runtime: RuntimeSpec,
) => ConnectionState;

const BY_STRENGTH: readonly ConnectionState[] = [false, TRANSITIVE_ONLY, CIRCULAR_CONNECTION, true];

/** The state of a module that is reached both ways. */
export function addConnectionStates(a: ConnectionState, b: ConnectionState): ConnectionState {
  return a === true || BY_STRENGTH.indexOf(a) > BY_STRENGTH.indexOf(b) ? a : b;
}

function intersectStates(a: ConnectionState, b: ConnectionState): ConnectionState {
  if (a === false || b === false) return false;
  if (a === true || b === true) return a === true ? b : a;
  return a === CIRCULAR_CONNECTION ? b : a;
}

/** An edge of the module graph: one dependency of a module, and the module that it leads to. */
export class ModuleGraphConnection {
  static readonly TRANSITIVE_ONLY: typeof TRANSITIVE_ONLY = TRANSITIVE_ONLY;
  static readonly CIRCULAR_CONNECTION: typeof CIRCULAR_CONNECTION = CIRCULAR_CONNECTION;
  static readonly addConnectionStates = addConnectionStates;

  /** The two ends as they stand now. Optimisers move them. */
  originModule: Module | null;
  module: Module;
  /** The two ends as the resolver found them. */
  resolvedOriginModule: Module | null;
  resolvedModule: Module;
  dependency: Dependency | null;
  weak: boolean;
  conditional: boolean;
  condition: ConnectionCondition | undefined;
  explanations: Set<string> | undefined;
  /** The graph in which this is its dependency's connection. */
  graph: ModuleGraph | undefined;
  private enabled: boolean;

  constructor(
    originModule: Module | null,
    dependency: Dependency | null,
    module: Module,
    explanation?: string,
    weak = false,
    condition?: ConnectionCondition | false | null,
  ) {
    this.originModule = this.resolvedOriginModule = originModule;
    this.module = this.resolvedModule = module;
    this.dependency = dependency;
    this.weak = weak;
    this.conditional = Boolean(condition);
    this.condition = condition || undefined;
    this.explanations = explanation ? new Set([explanation]) : undefined;
    this.graph = undefined;
    this.enabled = condition !== false;
  }

  get explanation(): string {
    return [...(this.explanations ?? [])].join(" ");
  }

  clone(): ModuleGraphConnection {
    const { resolvedOriginModule, dependency, resolvedModule, weak, condition } = this;
    const copy = new ModuleGraphConnection(
      resolvedOriginModule,
      dependency,
      resolvedModule,
      "",
      weak,
      condition,
    );
    copy.originModule = this.originModule;
    copy.module = this.module;
    copy.conditional = this.conditional;
    copy.enabled = this.enabled;
    copy.explanations = this.explanations && new Set(this.explanations);
    return copy;
  }

  addCondition(condition: ConnectionCondition): void {
    if (!this.enabled) return;
    const earlier = this.conditional && this.condition;
    this.conditional = true;
    this.condition = earlier
      ? (connection, runtime) => intersectStates(earlier(connection, runtime), condition(connection, runtime))
      : condition;
  }

  addExplanation(explanation: string): void {
    (this.explanations ??= new Set()).add(explanation);
  }

  getActiveState(runtime: RuntimeSpec): ConnectionState {
    return this.conditional && this.condition ? this.condition(this, runtime) : this.enabled;
  }

  isActive(runtime: RuntimeSpec): boolean {
    return this.getActiveState(runtime) !== false;
  }

  isTargetActive(runtime: RuntimeSpec): boolean {
    return this.getActiveState(runtime) === true;
  }

  setActive(active: boolean): void {
    this.conditional = false;
    this.enabled = active;
  }
}
