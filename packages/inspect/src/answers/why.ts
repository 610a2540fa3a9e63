import { append, columns, count, formatPlace, formatSize, joinSections, section, some } from "../format";
import type { Decision, FileRecord, ModuleRecord, PackageRecord, Sizes } from "../report";
import { formatChain, type Chain, type Graph, type Step } from "./graph";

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
  /** All of them, those that end a chain included. */
  importers: Step[];
  /** The files that are all its own, as an image's is. */
  ownFiles: { name: string; size: number }[];
  /** Of each chunk's files, those that hold some of it. */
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
  const holders = files.filter((file) => file.parts.some(({ module }) => inside.has(module)));
  const isOwn = ({ chunk }: FileRecord): boolean => chunk === undefined;
  const written = new Set(parts.map(({ module }) => module));
  const users = usersByExport(graph, subject);
  if (!subject.package) addComposers(users, records[0]);
  // Of a package's many decisions, those matter that keep its modules in.
  const isShown = ({ code }: Decision): boolean =>
    !subject.package || code === "side-effect" || code === "split-chunk";
  return {
    subject: subject.name,
    package: subject.package,
    modules: records.length,
    bundled: subject.modules.filter((place) => modules[place].chunks.length > 0 || written.has(place)).length,
    sizes: {
      source: records.reduce((sum, { size }) => sum + size, 0),
      output: total("output"),
      gzip: total("gzip"),
    },
    chains: graph.chainsTo(subject.modules, CHAINS),
    importers: graph.importersOf(subject.modules).map(({ importer, record: { line, request, kind } }) => ({
      module: modules[importer].name,
      line,
      request,
      kind,
    })),
    ownFiles: holders.filter(isOwn).map(({ name, output }) => ({ name, size: output })),
    chunks: [...new Set(records.flatMap((record) => record.chunks))].map((place) => {
      const { label, initial, reason } = chunks[place];
      return {
        label,
        files: holders.filter(({ chunk }) => chunk === place).map(({ name }) => name),
        initial,
        reason,
      };
    }),
    usedExports: [...users].map(([name, by]) => ({ name, by })),
    unusedExports: subject.package
      ? []
      : records[0].exports
          .filter(({ name, used }) => !users.has(name) && !(used ?? users.has("*")))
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

/** A class is in use if one that composes it is. */
function addComposers(users: Map<string, string[]>, { exports }: ModuleRecord): void {
  for (const user of users.keys())
    for (const { name, composedBy } of exports)
      if (composedBy?.includes(user)) append(users, name, `.${user}, which composes it`);
}

export function summarizeWhy({ package: inPackage, modules, bundled, sizes }: WhyAnswer): string {
  const share = inPackage ? `${count(bundled, "module")}${bundled < modules ? ` of ${modules}` : ""}, ` : "";
  if (bundled === 0)
    return `${formatSize(sizes.source)} of source. It is left out of the output: nothing that runs needs it.`;
  return `${share}${formatSize(sizes.source)} of source, ${formatSize(sizes.output)} in the output, ${formatSize(sizes.gzip)} gzipped`;
}

/** Headings with their lines. `shorten` gets each list that may be long, and the number of its items worth showing. */
export function outlineWhy(answer: WhyAnswer, shorten = some): [heading: string, lines: string[]][] {
  const { chains, importers = [], ownFiles = [], chunks, usedExports, unusedExports, decisions } = answer;
  const isPackage = answer.package !== undefined;
  const decided = (...topics: Decision["topic"][]): string[] => {
    const texts = decisions
      .filter(({ topic }) => topics.includes(topic))
      .map(({ module, topic, text }) => (isPackage && topic !== "chunks" ? `${module}: ${text}` : text));
    return shorten([...new Set(texts)], 5);
  };
  const placed = chunks.map(
    ({ label, files, initial, reason }) =>
      `${files.join(", ") || label} (${initial ? "initial" : "lazy"}), made by ${reason}`,
  );
  const used = usedExports.map(({ name, by }) => [
    name.replace(/^\*/, "everything"),
    `used by ${some([...new Set(by)], 2).join(", ")}`,
  ]);
  const unused = unusedExports.length > 0 ? [`unused: ${shorten(unusedExports, 10).join(", ")}`] : [];
  const shown = new Set(chains.map(({ steps }) => steps.at(-1)?.module));
  const others = importers
    .filter(({ module }) => !shown.has(module))
    .map(({ module, line }) => formatPlace(module, line));
  const own = ownFiles.map(({ name, size }) => `${name}, ${formatSize(size)}`);
  return [
    [own.length > 1 ? "Its own files" : "Its own file", shorten(own, 8)],
    ["Imported through", chains.map(formatChain)],
    [count(others.length, "more importer"), shorten(others, 10)],
    [own.length > 0 ? "Chunks that refer to it" : "Chunks", [...shorten(placed, 8), ...decided("chunks")]],
    ["Exports", [...shorten(columns(used), 15), ...unused]],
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
