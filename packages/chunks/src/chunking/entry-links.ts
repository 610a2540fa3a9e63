import { Diagnostic, didYouMean } from "@bundler/diagnostics";
import type { EntryOptions } from "../types";

/** How an entry relates to the others. At most one of the two is set. */
export interface EntryLinks {
  dependOn: string[];
  runtime: string | undefined;
}

/** Reads `dependOn` and `runtime`. A link that can't work is reported and left out. */
export function readEntryLinks(
  entries: ReadonlyMap<string, { options: EntryOptions }>,
  report: (error: Diagnostic) => void,
): Map<string, EntryLinks> {
  const links = new Map<string, EntryLinks>();
  for (const [name, { options }] of entries) {
    const dependOn: string[] = [];
    let runtime = options.runtime || undefined;
    if (options.dependOn && runtime) report(bothOptions(name));
    if (options.dependOn) runtime = undefined;
    if (runtime !== undefined && entries.has(runtime)) {
      report(runtimeIsEntry(name, runtime));
      runtime = undefined;
    }
    for (const other of new Set(options.dependOn)) {
      const circle = pathBetween(other, name, links);
      if (!entries.has(other)) report(unknownEntry(name, other, [...entries.keys()]));
      else if (circle) report(circularEntries([name, ...circle]));
      else dependOn.push(other);
    }
    links.set(name, { dependOn, runtime });
  }
  return links;
}

function pathBetween(from: string, to: string, links: Map<string, EntryLinks>): string[] | undefined {
  const paths = new Map([[from, [from]]]);
  for (const [name, path] of paths) {
    if (name === to) return path;
    for (const next of links.get(name)?.dependOn ?? []) {
      if (!paths.has(next)) paths.set(next, [...path, next]);
    }
  }
  return undefined;
}

function bothOptions(name: string): Diagnostic {
  return new Diagnostic(`Entry "${name}" has both "dependOn" and "runtime".`, {
    code: "entry-runtime",
    hint: 'An entry uses the runtime of the entries that it depends on, so set "runtime" on those.',
  });
}

function runtimeIsEntry(name: string, runtime: string): Diagnostic {
  return new Diagnostic(`The "runtime" of entry "${name}" is "${runtime}", the name of an entry.`, {
    code: "entry-runtime",
    hint:
      name === runtime
        ? 'Give the runtime a name of its own, or leave "runtime" out to keep it in the entry.'
        : `To share that entry's runtime and modules, write dependOn: "${runtime}".`,
  });
}

function unknownEntry(name: string, missing: string, names: string[]): Diagnostic {
  const nearest = didYouMean(missing, names);
  return new Diagnostic(`Entry "${name}" depends on "${missing}", but no entry has that name.`, {
    code: "unknown-entry",
    hint: nearest ? `Did you mean "${nearest}"?` : `The entries are: ${names.join(", ")}.`,
  });
}

function circularEntries(circle: string[]): Diagnostic {
  return new Diagnostic(`Entries depend on each other in a circle: ${circle.join(" → ")}.`, {
    code: "circular-entries",
    hint: "Move the modules that they share to an entry of their own, and depend on that.",
  });
}
