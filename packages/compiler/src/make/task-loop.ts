import type { Callback } from "../core/types";

/** The work that one caller waits for: the tasks that it started, and those that they started. */
export interface Tree {
  open: number;
  /** Cleared once it has been called. */
  done: Callback | undefined;
}

/** A step, with the arguments to call it with. */
interface Task {
  tree: Tree;
  step(a: unknown, b: unknown): void;
  a: unknown;
  b: unknown;
}

/**
 * Runs the steps of the make phase one after another. A step that a factory or a build calls back at once is
 * queued, not nested, so an import chain of any depth takes no stack, and no promise or timer either.
 */
export class TaskLoop {
  private readonly queued: Task[] = [];
  private scheduled = false;

  startTree(done: Callback): Tree {
    return { open: 0, done };
  }

  run(tree: Tree, task: () => void): void {
    tree.open++;
    this.enqueue({ tree, step: task, a: undefined, b: undefined });
  }

  /** A callback that queues `task`. The tree stays open until then. Calls after the first are ignored. */
  later<A, B>(tree: Tree, task: (a?: A, b?: B) => void): (a?: A, b?: B) => void {
    tree.open++;
    let called = false;
    return (a, b) => {
      if (!called) this.enqueue({ tree, step: task, a, b });
      called = true;
    };
  }

  private enqueue(task: Task): void {
    this.queued.push(task);
    if (this.scheduled) return;
    this.scheduled = true;
    process.nextTick(() => this.drain());
  }

  /** Depth first, so that what a step leaves for the next is used while it is in the cache, and dies young. */
  private drain(): void {
    const { queued } = this;
    const stack: Task[] = [];
    for (;;) {
      while (queued.length > 0) stack.push(queued.pop() as Task);
      const task = stack.pop();
      if (task === undefined) break;
      const { tree } = task;
      if (!tree.done) continue;
      try {
        task.step(task.a, task.b);
        if (--tree.open === 0) end(tree, null);
      } catch (error) {
        end(tree, error as Error);
      }
    }
    this.scheduled = false;
  }
}

function end(tree: Tree, error: Error | null): void {
  if (tree.done) process.nextTick(tree.done, error);
  tree.done = undefined;
}
