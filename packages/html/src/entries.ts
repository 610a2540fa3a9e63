import type { Compilation } from "@bundler/compiler";
import { PageDependency, PageModule } from "./page-module";

/** The name of the entry that holds one of a page's groups. */
export function groupName(entry: string, group: number): string {
  return group === 0 ? entry : `${entry}-${group}`;
}

export function pageOfEntry({ entries, moduleGraph }: Compilation, name: string): PageModule | undefined {
  const modules = entries.get(name)?.dependencies.map((dependency) => moduleGraph.getModule(dependency));
  return modules?.find((module) => module instanceof PageModule);
}

export function hasLaterGroups(page: PageModule): boolean {
  return page.facts?.requests.some(({ group }) => group > 0) ?? false;
}

/** Makes an entry of each group but a page's first. Depending on that one, they share its runtime and its modules. */
export async function addGroupEntries(compilation: Compilation): Promise<void> {
  const adding: Promise<void>[] = [];
  for (const [entry, { options }] of Array.from(compilation.entries)) {
    const page = pageOfEntry(compilation, entry);
    const later = page?.facts?.requests.filter(({ group }) => group > 0) ?? [];
    for (const { kind, request, group } of later.sort((a, b) => a.group - b.group)) {
      const dependency = new PageDependency(request, kind === "sheet" ? kind : "script");
      dependency.loc = { name: page?.readableIdentifier(compilation.requestShortener) ?? entry };
      const earlier = page?.facts?.orderedGroups ?? 0;
      const dependOn = [groupName(entry, group < earlier ? group - 1 : 0)];
      const settings = { name: groupName(entry, group), dependOn, layer: options.layer };
      adding.push(
        new Promise((resolve, reject) =>
          compilation.addEntry(page?.context ?? "", dependency, settings, (error) =>
            error ? reject(error) : resolve(),
          ),
        ),
      );
    }
  }
  await Promise.all(adding);
}
