const READING_METHODS = `at concat every filter find findIndex flatMap includes indexOf join map reduce slice some`;

let indexCount = 0;

/** A set that was an array in webpack 4. For plugins of that age, it can still be read as one, and pushed to. */
export class ListSet<T> extends Set<T> {
  get length(): number {
    defineIndices(this.size);
    return this.size;
  }

  push(...items: T[]): number {
    for (const item of items) this.add(item);
    return this.size;
  }
}

function defineIndices(count: number): void {
  for (; indexCount < count; indexCount++) {
    const index = indexCount;
    Object.defineProperty(ListSet.prototype, index, {
      get(this: Set<unknown>) {
        return [...this][index];
      },
    });
  }
}

// Code that reads beyond these has asked for the length first.
defineIndices(2);

for (const name of READING_METHODS.split(" ")) {
  Object.defineProperty(ListSet.prototype, name, {
    value(this: Set<unknown>, ...args: unknown[]) {
      return Reflect.apply(Reflect.get(Array.prototype, name), [...this], args);
    },
  });
}
