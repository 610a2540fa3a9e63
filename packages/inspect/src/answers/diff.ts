import { Diagnostic } from "@bundler/diagnostics";
import { columns, count, extensionOf, formatSize, joinSections, section, some } from "../format";
import { REPORT_FORMAT, type BuildRecord, type FileRecord, type ModuleRecord, type Report } from "../report";
import { isDownload } from "./download";

export interface Growth {
  name: string;
  /** Bytes as written. Absent on the side that lacks it. */
  before?: number;
  after?: number;
}

export interface Rename {
  before: string;
  after: string;
  cause: string;
}

export interface Diff {
  output: { before: number; after: number };
  gzip: { before: number; after: number };
  files: Growth[];
  /** Packages, the project's own modules, and in parentheses what belongs to none. */
  contents: Growth[];
  renames: Rename[];
  /** How many errors each build had. */
  errors?: { before: number; after: number };
}

/** Checks that some JSON is a report that this release can read. */
export function asReport(data: unknown, name: string): Report {
  const { format, builds } = Object(data) as Partial<Report>;
  const code = "unreadable-report";
  if (typeof format === "number" && format > REPORT_FORMAT)
    throw new Diagnostic(
      `${name} is a report of format ${format}, and this release reads up to ${REPORT_FORMAT}.`,
      { code, hint: "Upgrade Bundler." },
    );
  const isBuild = (build: BuildRecord): boolean =>
    [build?.modules, build?.chunks, build?.files].every(Array.isArray);
  if (format !== REPORT_FORMAT || !Array.isArray(builds) || !builds.every(isBuild))
    throw new Diagnostic(`${name} is not a report.`, {
      code,
      hint: "Save one with: bundler analyze --report <file>",
    });
  return data as Report;
}

export function diffReports(before: Report, after: Report): Diff {
  const a = filesByRole(before);
  const b = withRolesOf(a, filesByRole(after));
  const hasRemainders = [...a.values(), ...b.values()].every(({ file }) => file.remainders);
  const errorsOf = ({ builds }: Report): number => builds.flatMap(({ errors = [] }) => errors).length;
  const total = (files: Map<string, Placed>, kind: "output" | "gzip"): number =>
    [...files.values()].reduce((sum, { file }) => sum + file[kind], 0);
  const sizes = (files: Map<string, Placed>) =>
    new Map([...files].map(([role, { file }]) => [role, file.output]));
  const pairs = [...b].flatMap(([role, now]): Pair[] => (a.has(role) ? [[a.get(role) as Placed, now]] : []));
  return {
    output: { before: total(a, "output"), after: total(b, "output") },
    gzip: { before: total(a, "gzip"), after: total(b, "gzip") },
    files: growth(sizes(a), sizes(b)).map((row) => ({
      ...row,
      name: (b.get(row.name) ?? a.get(row.name))?.file.name ?? row.name,
    })),
    contents: growth(contentSizes(a, hasRemainders), contentSizes(b, hasRemainders)),
    errors: { before: errorsOf(before), after: errorsOf(after) },
    renames: explainRenames(pairs.filter(([was, now]) => was.file.name !== now.file.name)),
  };
}

interface Placed {
  file: FileRecord;
  build: BuildRecord;
  config: string | number;
}

type Pair = [was: Placed, now: Placed];

/** A role is what stays the same when a hash in the name changes. */
function filesByRole({ builds }: Report): Map<string, Placed> {
  const files = new Map<string, Placed>();
  for (const [index, build] of builds.entries()) {
    for (const file of build.files.filter(isDownload)) {
      const stem =
        file.chunk === undefined
          ? (file.origin ?? file.name.replace(/[\da-f]{8,}/g, ""))
          : build.chunks[file.chunk].label;
      const role = `${build.name || index} ${stem} ${extensionOf(file.name)}`;
      files.set(files.has(role) ? `${role} ${file.name}` : role, {
        file,
        build,
        config: build.name || index,
      });
    }
  }
  return files;
}

/** A chunk's label may change while its id stays, as when its first module is renamed. */
function withRolesOf(before: Map<string, Placed>, after: Map<string, Placed>): Map<string, Placed> {
  const keyOf = ({ file, build, config }: Placed): string =>
    `${config} ${build.chunks[file.chunk ?? -1]?.id ?? file.name} ${extensionOf(file.name)}`;
  const vacant = new Map(
    [...before].filter(([role]) => !after.has(role)).map(([role, was]) => [keyOf(was), role]),
  );
  return new Map(
    [...after].map(([role, now]) => {
      const earlier = before.has(role) ? undefined : vacant.get(keyOf(now));
      if (earlier) vacant.delete(keyOf(now));
      return [earlier ?? role, now];
    }),
  );
}

function contentSizes(files: Map<string, Placed>, hasRemainders: boolean): Map<string, number> {
  const sizes = new Map<string, number>();
  const add = (name: string, size: number) => sizes.set(name, (sizes.get(name) ?? 0) + size);
  for (const { file, build } of files.values()) {
    // An older report has no parts for a file that is all one module's.
    if (file.chunk === undefined && !hasRemainders) continue;
    for (const { module, output } of file.parts)
      add(build.modules[module].package?.name ?? build.modules[module].name, output);
    if (hasRemainders) for (const { name, output } of file.remainders ?? []) add(`(${name})`, output);
  }
  return sizes;
}

function growth(before: Map<string, number>, after: Map<string, number>): Growth[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((name) => ({ name, before: before.get(name), after: after.get(name) }))
    .filter((row) => row.before !== row.after)
    .sort((a, b) => changeOf(b) - changeOf(a));
}

function changeOf({ before = 0, after = 0 }: Omit<Growth, "name">): number {
  return after - before;
}

function explainRenames(pairs: Pair[]): Rename[] {
  const causes = pairs.map(ownCause);
  const first = causes.findIndex(Boolean);
  return pairs.map(([was, now], index) => {
    const listsFiles = now.file.chunk !== undefined && now.build.chunks[now.file.chunk].hasRuntime;
    let cause = causes[index];
    if (!cause && was.file.hash === now.file.hash)
      cause = "its content is the same: the name holds the hash of the whole build, or its template changed";
    if (!cause && listsFiles && first >= 0)
      cause = `it holds the name of ${pairs[first][1].file.name}, where ${causes[first]}`;
    return {
      before: was.file.name,
      after: now.file.name,
      cause: cause ?? "no module of it changed: the options, a plugin or the runtime did",
    };
  });
}

/** What changed among a file's own modules, the most direct cause first. */
function ownCause([was, now]: Pair): string | undefined {
  if (was.file.hash === now.file.hash) return undefined;
  if (now.file.chunk === undefined) return now.file.origin && `${now.file.origin} was edited`;
  const [a, b] = [modulesIn(was), modulesIn(now)];
  const kept = [...b].flatMap(([name, module]) =>
    a.has(name) ? [[a.get(name) as ModuleRecord, module]] : [],
  );
  const differing = (describe: (module: ModuleRecord, build: BuildRecord) => unknown): string | undefined =>
    kept.find(
      ([x, y]) => JSON.stringify(describe(x, was.build)) !== JSON.stringify(describe(y, now.build)),
    )?.[1].name;
  const targets = (module: ModuleRecord, { modules, chunks }: BuildRecord): unknown =>
    module.imports.map(({ module: place, kind }) => [
      modules[place].id,
      kind === "lazy" && modules[place].chunks.map((chunk) => chunks[chunk].id),
    ]);
  const findings: [name: string | undefined, text: string][] = [
    [differing((module) => module.sourceHash), "was edited"],
    [[...b.keys()].find((name) => !a.has(name)), "was added to it"],
    [[...a.keys()].find((name) => !b.has(name)), "was removed from it"],
    [differing((module) => module.exports), "has other exports in use"],
    [differing((module) => module.id), "got another id"],
    [differing(targets), "imports a module or chunk that got another id"],
  ];
  return findings.find(([name]) => name)?.join(" ");
}

function modulesIn({ file, build }: Placed): Map<string, ModuleRecord> {
  const held = build.modules.filter(({ chunks }) => chunks.includes(file.chunk as number));
  return new Map(held.map((module) => [module.name, module]));
}

/** `budget` is a size such as `10kB` or a share such as `5%`. Gives a sentence if the gzipped total grew by more. */
export function checkBudget({ gzip }: Diff, budget: string): string | undefined {
  const [, number, unit] = /^(\d+(?:\.\d+)?) ?(%|b|kb|mb|)$/i.exec(budget) ?? [];
  if (!number)
    throw new Diagnostic(`"${budget}" is not a budget.`, {
      code: "wrong-budget",
      hint: "Give a size such as 10kB, or a share such as 5%.",
    });
  const allowed = Number(number) * ({ "%": gzip.before / 100, kb: 1e3, mb: 1e6 }[unit.toLowerCase()] ?? 1);
  const grown = changeOf(gzip);
  return grown > allowed
    ? `The gzipped output grew by ${formatSize(grown)}, which is over the budget of ${budget}.`
    : undefined;
}

export function formatDiff({ output, gzip, files, contents, renames, errors }: Diff): string {
  const signed = (row: Omit<Growth, "name">): string =>
    `${changeOf(row) > 0 ? "+" : ""}${formatSize(changeOf(row))}`;
  const note = ({ before, after }: Growth): string =>
    before === undefined ? "new" : after === undefined ? "gone" : `now ${formatSize(after)}`;
  const largest = (rows: Growth[]): string[] => {
    const sorted = rows.toSorted((a, b) => Math.abs(changeOf(b)) - Math.abs(changeOf(a)));
    return some(
      columns(
        sorted.map((row) => [signed(row), row.name, `(${note(row)})`]),
        1,
      ),
      12,
    );
  };
  const failures = Object.entries(errors ?? {})
    .filter(([, number]) => number > 0)
    .map(([side, number]) => `The build ${side} had ${count(number, "error")}, so its sizes are incomplete.`);
  return joinSections([
    failures.join("\n"),
    `Output: ${formatSize(output.after)} (${signed(output)}). Gzipped: ${formatSize(gzip.after)} (${signed(gzip)}).`,
    section("Files", largest(files)),
    section("Packages and modules", largest(contents)),
    section(
      "New file names",
      some(
        renames.map(({ before, after, cause }) => `${before} → ${after}\n  ${cause}`),
        20,
      ),
    ),
  ]);
}
