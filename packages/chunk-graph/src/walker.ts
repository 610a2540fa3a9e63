import type { Bitset } from "./bitset";
import type { Block } from "./types";

/** A block whose imports have been numbered. */
interface NumberedBlock<M, S> {
  readonly block: Block<M, S>;
  readonly imports: readonly number[];
}

export interface WalkRules<S> {
  /** Modules that are loaded already. The walk stops at them. */
  readonly available: Bitset;
  readonly runtime: readonly string[];
  /** Called for each split point met. `true` means that its code stays in this chunk. */
  staysInline(splitPoint: S): boolean;
}

export interface Walk {
  readonly preOrder: number[];
  readonly postOrder: number[];
}

const NO_MODULE = -1;

/** Numbers modules as it meets them, and finds those that a chunk needs, depth first. */
export class Walker<M, S extends Block<M, S>> {
  readonly modules: M[] = [];
  private readonly numbers = new Map<M, number>();
  private readonly bodies: (NumberedBlock<M, S> | undefined)[] = [];
  private readonly otherBlocks = new Map<Block<M, S>, NumberedBlock<M, S>>();
  // A module is marked by the number of the walk, so that nothing is cleared between walks.
  private readonly includedInWalk: number[] = [];
  private readonly traversedInWalk: number[] = [];
  private walks = 0;
  private readonly blockOf: (module: M) => Block<M, S>;

  constructor(blockOf: (module: M) => Block<M, S>) {
    this.blockOf = blockOf;
  }

  walk(roots: readonly Block<M, S>[], rules: WalkRules<S>): Walk {
    const { available, runtime } = rules;
    const { includedInWalk, traversedInWalk } = this;
    const mark = ++this.walks;
    const preOrder: number[] = [];
    const postOrder: number[] = [];
    const pending = new Set(roots);
    const stack: { at: NumberedBlock<M, S>; next: number; taken: number }[] = [];

    const enter = (at: NumberedBlock<M, S>, taken: number): void => {
      stack.push({ at, next: 0, taken });
      if (!at.block.splitPoints) return;
      for (const splitPoint of at.block.splitPoints) {
        if (rules.staysInline(splitPoint)) pending.add(splitPoint);
      }
    };

    for (const root of pending) {
      enter(this.numbered(root), NO_MODULE);
      while (stack.length > 0) {
        const frame = stack[stack.length - 1];
        const { block, imports } = frame.at;
        if (frame.next === imports.length) {
          if (frame.taken !== NO_MODULE) postOrder.push(frame.taken);
          stack.pop();
          continue;
        }
        const index = frame.next++;
        const target = imports[index];
        if (includedInWalk[target] === mark || available.has(target)) continue;
        const activity = block.activity ? block.activity(index, runtime) : true;
        if (activity === true) {
          includedInWalk[target] = mark;
          preOrder.push(target);
          enter(this.bodyOf(target), target);
        } else if (activity === "transitive" && traversedInWalk[target] !== mark) {
          traversedInWalk[target] = mark;
          enter(this.bodyOf(target), NO_MODULE);
        }
      }
    }
    return { preOrder, postOrder };
  }

  private bodyOf(module: number): NumberedBlock<M, S> {
    return (this.bodies[module] ??= this.numberImports(this.blockOf(this.modules[module])));
  }

  private numbered(block: Block<M, S>): NumberedBlock<M, S> {
    let numbered = this.otherBlocks.get(block);
    if (!numbered) this.otherBlocks.set(block, (numbered = this.numberImports(block)));
    return numbered;
  }

  private numberImports(block: Block<M, S>): NumberedBlock<M, S> {
    return { block, imports: block.imports.map((module) => this.numberOf(module)) };
  }

  private numberOf(module: M): number {
    let number = this.numbers.get(module);
    if (number === undefined) {
      this.numbers.set(module, (number = this.modules.push(module) - 1));
      this.bodies.push(undefined);
      this.includedInWalk.push(0);
      this.traversedInWalk.push(0);
    }
    return number;
  }
}
