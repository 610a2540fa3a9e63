import type { Callback } from "../core/types";

/** The work that one caller waits for: the tasks that it started, and those that they started. */
export interface Tree {
  open: number;
  /** Cleared once it has been called. */
  done: Callback | undefined;
}

/**
 * Runs the steps of the make phase one after another. A step that a factory or a build calls back at once is
 * queued, not nested, so an import chain of any depth takes no stack, and no promise or timer either.
 */
export class TaskLoop {
  private trees: Tree[] = [];
  private tasks: (() => void)[] = [];
  private scheduled = false;

  plant(done: Callback): Tree {
    return { open: 0, done };
  }

  run(tree: Tree, task: () => void): void {
    tree.open++;
    this.enqueue(tree, task);
  }

  /** A callback that queues `task`. The tree stays open until then. Calls after the first are ignored. */
  later<A, B>(tree: Tree, task: (a?: A, b?: B) => void): (a?: A, b?: B) => void {
    tree.open++;
    let called = false;
    return (a, b) => {
      if (!called) this.enqueue(tree, () => task(a, b));
      called = true;
    };
  }

  private enqueue(tree: Tree, task: () => void): void {
    this.trees.push(tree);
    this.tasks.push(task);
    if (this.scheduled) return;
    this.scheduled = true;
    process.nextTick(() => this.drain());
  }

  private drain(): void {
    while (this.tasks.length > 0) {
      const { trees, tasks } = this;
      this.trees = [];
      this.tasks = [];
      for (let i = 0; i < tasks.length; i++) {
        const tree = trees[i];
        if (!tree.done) continue;
        try {
          tasks[i]();
          if (--tree.open === 0) end(tree, null);
        } catch (error) {
          end(tree, error as Error);
        }
      }
    }
    this.scheduled = false;
  }
}

function end(tree: Tree, error: Error | null): void {
  if (tree.done) process.nextTick(tree.done, error);
  tree.done = undefined;
}
