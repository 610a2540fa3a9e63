import { append, columns, count, formatSize, joinSections, section, some } from "../format";
import type { Decision, PackageRecord, Sizes } from "../report";
import { formatChain, type Chain, type Graph } from "./graph";

/** A module, or one copy of a package. */
export interface Subject {
  name: string;
  modules: number[];
  package?: PackageRecord;
}

export interface WhyAnswer {
  subject: string;
  package?: PackageRecord;
  modules: number;
  /** How many of them are in the output. */
  bundled: number;
  sizes: Sizes;
  chains: Chain[];
  chunks: { label: string; files: string[]; initial: boolean; reason: string }[];
  usedExports: { name: string; by: string[] }[];
  unusedExports: string[];
  decisions: (Decision & { module: string })[];
}

const CHAINS = 3;

/** Why some modules are in a build, and what was done with them. It also runs in the page of `analyze`. */
export function why(graph: Graph, subject: Subject): WhyAnswer {
  const { modules, chunks, files } = graph.build;
  const inside = new Set(subject.modules);
  const records = subject.modules.map((place) => modules[place]);
  const parts = files.flatMap((file) => file.parts).filter(({ module }) => inside.has(module));
  const total = (kind: "output" | "gzip"): number => parts.reduce((sum, part) => sum + part[kind], 0);
  const users = usersByExport(graph, subject);
  // Of a package's many decisions, those matter that keep its modules in.
  const isShown = ({ code }: Decision): boolean =>
    !subject.package || code === "side-effect" || code === "split-chunk";
  return {
    subject: subject.name,
    package: subject.package,
    modules: records.length,
    bundled: records.filter((record) => record.chunks.length > 0).length,
    sizes: {
      source: records.reduce((sum, { size }) => sum + size, 0),
      output: total("output"),
      gzip: total("gzip"),
    },
    chains: graph.chainsTo(subject.modules, CHAINS),
    chunks: [...new Set(records.flatMap((record) => record.chunks))].map((place) => {
      const { label, initial, reason } = chunks[place];
      return {
        label,
        files: files.filter(({ chunk }) => chunk === place).map(({ name }) => name),
        initial,
        reason,
      };
    }),
    usedExports: [...users].map(([name, by]) => ({ name, by })),
    unusedExports: subject.package
      ? []
      : records[0].exports
          .filter(({ name, used }) => !(used ?? (users.has(name) || users.has("*"))))
          .map(({ name }) => name),
    decisions: records.flatMap(({ name, decisions }) =>
      decisions.filter(isShown).map((decision) => ({ module: name, ...decision })),
    ),
  };
}

function usersByExport(graph: Graph, subject: Subject): Map<string, string[]> {
  const { modules } = graph.build;
  const inside = new Set(subject.modules);
  const users = new Map<string, string[]>();
  for (const place of subject.modules) {
    const within = subject.package && modules[place].name.slice(subject.package.folder.length + 1);
    for (const { importer, record } of graph.usesOf(place)) {
      if (inside.has(importer) || modules[importer].chunks.length === 0) continue;
      for (const name of record.names)
        append(users, within ? `${name} of ${within}` : name, modules[importer].name);
    }
  }
  return users;
}

export function summarizeWhy({ package: inPackage, modules, bundled, sizes }: WhyAnswer): string {
  const share = inPackage ? `${count(bundled, "module")}${bundled < modules ? ` of ${modules}` : ""}, ` : "";
  if (bundled === 0)
    return `${formatSize(sizes.source)} of source. It is left out of the output: nothing that runs needs it.`;
  return `${share}${formatSize(sizes.source)} of source, ${formatSize(sizes.output)} in the output, ${formatSize(sizes.gzip)} gzipped`;
}

/** Headings with their lines. */
export function outlineWhy(answer: WhyAnswer): [heading: string, lines: string[]][] {
  const { chains, chunks, usedExports, unusedExports, decisions } = answer;
  const isPackage = answer.package !== undefined;
  const decided = (...topics: Decision["topic"][]): string[] => {
    const texts = decisions
      .filter(({ topic }) => topics.includes(topic))
      .map(({ module, topic, text }) => (isPackage && topic !== "chunks" ? `${module}: ${text}` : text));
    return some([...new Set(texts)], 5);
  };
  const placed = chunks.map(
    ({ label, files, initial, reason }) =>
      `${files.join(", ") || label} (${initial ? "initial" : "lazy"}), made by ${reason}`,
  );
  const used = usedExports.map(({ name, by }) => [
    name.replace(/^\*/, "everything"),
    `used by ${some([...new Set(by)], 2).join(", ")}`,
  ]);
  const unused = unusedExports.length > 0 ? [`unused: ${some(unusedExports, 10).join(", ")}`] : [];
  return [
    ["Imported through", chains.map(formatChain)],
    ["Chunks", [...some(placed, 8), ...decided("chunks")]],
    ["Exports", [...some(columns(used), 15), ...unused]],
    ["Decisions", decided("side-effects", "hoisting")],
  ];
}

export function formatWhy(answer: WhyAnswer): string {
  const sections = outlineWhy(answer).map(([heading, lines]) => section(heading, lines));
  return joinSections([section(answer.subject, [summarizeWhy(answer)]), ...sections]);
}

/** Each copy of each package, by its folder. */
export function packagesOf({ build }: Graph): Map<string, Subject & { package: PackageRecord }> {
  const copies = new Map<string, Subject & { package: PackageRecord }>();
  for (const [place, { package: record }] of build.modules.entries()) {
    if (!record) continue;
    const name = `${record.name}${record.version ? `@${record.version}` : ""} in ${record.folder}`;
    if (!copies.has(record.folder)) copies.set(record.folder, { name, modules: [], package: record });
    copies.get(record.folder)?.modules.push(place);
  }
  return copies;
}
