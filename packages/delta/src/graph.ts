/** What a graph keeps in each node. Subclasses add the payload. */
export abstract class GraphNode<N> {
  /** The nodes that its edges lead to, in order. */
  targets: readonly N[] = [];
  /** The last round that reached it. */
  reachedIn = 0;
  /** Whether it was part of the graph at the last sweep, or has been reached since. */
  isLive = false;
  /** The last ordering that took it. */
  orderedIn = 0;

  constructor(readonly key: string) {}
}

/** How one round's graph differs from the one before. */
export interface Delta<N> {
  readonly added: ReadonlySet<N>;
  readonly removed: ReadonlySet<N>;
  /** Nodes that were there before, and whose content or edges differ. */
  readonly changed: ReadonlySet<N>;
  /** Whether any node or edge has come or gone. If not, every order holds. */
  readonly isRewired: boolean;
}

/**
 * A graph that is walked again and again. Each round marks what it reaches, and `sweep` finds the rest, cycles
 * included. A node that has left stays at hand until it is deleted, so that it can come back as it was.
 */
export class Graph<N extends GraphNode<N>> {
  round = 0;
  private readonly nodes = new Map<string, N>();
  private added = new Set<N>();
  private changed = new Set<N>();
  private isRewired = false;
  private orderings = 0;

  beginRound(): void {
    this.round++;
  }

  /** Finds a node, whether or not this round has reached it. */
  get(key: string): N | undefined {
    return this.nodes.get(key);
  }

  values(): Iterable<N> {
    return this.nodes.values();
  }

  has(node: N): boolean {
    return this.nodes.get(node.key) === node;
  }

  insert(node: N): void {
    this.nodes.set(node.key, node);
  }

  delete(node: N): void {
    if (this.has(node)) this.nodes.delete(node.key);
    this.added.delete(node);
    this.changed.delete(node);
    node.isLive = false;
  }

  isReached(node: N): boolean {
    return node.reachedIn === this.round;
  }

  reach(node: N): void {
    node.reachedIn = this.round;
    if (!node.isLive) this.added.add(node);
    node.isLive = true;
  }

  markChanged(node: N): void {
    if (node.isLive && !this.added.has(node)) this.changed.add(node);
  }

  setTargets(node: N, targets: readonly N[]): void {
    const old = node.targets;
    if (old.length === targets.length && old.every((target, index) => target === targets[index])) return;
    node.targets = targets;
    this.isRewired = true;
    this.markChanged(node);
  }

  /** Takes out what this round has not reached, and gives all that has happened since the last sweep. */
  sweep(): Delta<N> {
    const { added, changed, round } = this;
    const removed = new Set<N>();
    for (const node of this.nodes.values()) {
      if (node.reachedIn === round || !node.isLive) continue;
      node.isLive = false;
      changed.delete(node);
      added.delete(node);
      removed.add(node);
    }
    this.added = new Set();
    this.changed = new Set();
    const isRewired = this.isRewired || added.size + removed.size > 0;
    this.isRewired = false;
    return { added, removed, changed, isRewired };
  }

  /**
   * The reached nodes, breadth first from `roots`, and then those that no root leads to, from the lowest key on. The
   * order follows from the edges alone. `onFound` hears of the edge by which each other node was found.
   */
  breadthFirst(roots: Iterable<N>, onFound?: (node: N, origin: N) => void): N[] {
    const mark = ++this.orderings;
    const order: N[] = [];
    const take = (node: N): boolean => {
      if (node.orderedIn === mark) return false;
      node.orderedIn = mark;
      order.push(node);
      return true;
    };
    for (const root of roots) take(root);
    for (let index = 0; index < order.length; index++) {
      const origin = order[index];
      for (const target of origin.targets) if (take(target)) onFound?.(target, origin);
    }
    const rest: N[] = [];
    for (const node of this.nodes.values())
      if (node.orderedIn !== mark && this.isReached(node)) rest.push(node);
    return order.concat(rest.sort((a, b) => (a.key < b.key ? -1 : 1)));
  }
}
