import type { Entry } from "./types";

/** The entries, each after those that it depends on. */
export function orderEntries<M>(entries: readonly Entry<M>[]): Entry<M>[] {
  const dependents = new Map(entries.map((entry) => [entry.name, [] as Entry<M>[]]));
  const waitingFor = new Map<Entry<M>, number>();
  for (const entry of entries) {
    waitingFor.set(entry, entry.dependOn?.length ?? 0);
    for (const name of entry.dependOn ?? []) {
      const list = dependents.get(name);
      if (!list) throw new Error(`Entry "${entry.name}" depends on "${name}", which is no entry.`);
      list.push(entry);
    }
  }
  const ordered = entries.filter((entry) => waitingFor.get(entry) === 0);
  for (const { name } of ordered) {
    for (const dependent of dependents.get(name) ?? []) {
      const left = (waitingFor.get(dependent) as number) - 1;
      waitingFor.set(dependent, left);
      if (left === 0) ordered.push(dependent);
    }
  }
  const inCircle = entries.find((entry) => waitingFor.get(entry) !== 0);
  if (inCircle) throw new Error(`The entries that "${inCircle.name}" depends on form a circle.`);
  return ordered;
}
