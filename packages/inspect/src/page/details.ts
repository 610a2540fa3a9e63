import { downloadOf } from "../answers/download";
import type { Graph } from "../answers/graph";
import { packagesOf, why, type Subject } from "../answers/why";
import { count, formatSize } from "../format";
import type { BuildRecord, FileRecord, RouteRecord } from "../report";
import { element } from "./elements";
import { describeSizes, heading, showRows, showWhy, type Row } from "./panel";
import type { Measure, TreeNode } from "./tree";

export interface Actions {
  openModule(module: number): void;
  openFile(file: FileRecord): void;
  pickBox(node: TreeNode): void;
}

export interface Matches {
  modules: Set<number>;
  files: FileRecord[];
}

const MAX_ROUTES = 5;

/** What the side panel says about each kind of thing. */
export class Details {
  private readonly build: BuildRecord;

  constructor(
    private readonly graph: Graph,
    private readonly measure: Measure,
    private readonly actions: Actions,
  ) {
    this.build = graph.build;
  }

  ofModule(module: number): HTMLElement[] {
    return this.ofSubject({ name: this.build.modules[module].name, modules: [module] });
  }

  ofPackage(subject: Subject): HTMLElement[] {
    const bundled = this.moduleRows(subject.modules).filter(({ size }) => size > 0);
    return [...this.ofSubject(subject), ...showRows("Modules", bundled)];
  }

  ofMatches({ modules, files }: Matches): HTMLElement[] {
    const found = [
      modules.size > 0 && count(modules.size, "module"),
      files.length > 0 && count(files.length, "file"),
    ];
    return [
      ...heading(`${found.filter(Boolean).join(" and ") || "Nothing"} found`),
      ...showRows("Output files", this.fileRows(files)),
      ...showRows("Modules", this.moduleRows([...modules])),
    ];
  }

  ofBox(node: TreeNode): HTMLElement[] {
    const rows = node.children.map((child): Row => ({
      label: child.file ? this.labelOf(child.file) : child.name,
      size: child[this.measure],
      onPick: () => this.actions.pickBox(child),
    }));
    const subject = node.packageFolder && packagesOf(this.graph).get(node.packageFolder);
    const chunk = this.build.chunks[node.file?.chunk ?? -1];
    const remainder = node.children.length === 0 && node.file?.remainders?.[0]?.name;
    const notes = [
      chunk && `Made by ${chunk.reason}.`,
      !chunk && remainder && `It was ${remainder}, and belongs to no module.`,
    ];
    const about = subject
      ? this.ofSubject(subject)
      : heading(node.name, describeSizes(node), ...notes.filter((note) => typeof note === "string"));
    return [...about, ...showRows("Contents", rows)];
  }

  ofChunk(index: number): HTMLElement[] {
    const { chunks, modules, files, routes = [] } = this.build;
    const { label, reason, loads } = chunks[index];
    const loaders = chunks.filter((other) => other.loads.includes(index)).length;
    const own = routes.filter(({ chunk }) => chunk === index);
    const others = routes.filter((route) => route.chunk !== index && route.chunks.includes(index));
    const held = [...modules.keys()].filter((place) => modules[place].chunks.includes(index));
    return [
      ...heading(
        label,
        `Made by ${reason}.`,
        ...(loaders > 0 ? [`${count(loaders, "chunk")} can ask for it.`] : []),
        ...(loads.length > 0 ? [`It can ask for ${count(loads.length, "chunk")} later.`] : []),
      ),
      ...own.slice(0, MAX_ROUTES).flatMap((route) => this.ofRoute(route)),
      ...(own.length > 0
        ? []
        : showRows("Files", this.fileRows(files.filter(({ chunk }) => chunk === index)))),
      ...(others.length > 0
        ? [element("h3", {}, "Fetched for"), element("p", {}, others.map((route) => route.label).join("\n"))]
        : []),
      ...showRows("Modules", this.moduleRows(held, index)),
    ];
  }

  private ofRoute(route: RouteRecord): HTMLElement[] {
    const download = downloadOf(this.build, route);
    const { length } = download.files;
    return [
      ...showRows(
        `Opening it fetches ${count(length, "file")}, ${formatSize(download[this.measure])}`,
        this.fileRows(download.files),
      ),
      ...showRows("Those may ask for", this.fileRows(download.assets)),
    ];
  }

  private ofSubject(subject: Subject): HTMLElement[] {
    return showWhy(why(this.graph, subject));
  }

  /** A lazy chunk's file is mostly named by a number. */
  labelOf({ name, chunk = -1 }: FileRecord): string {
    const label = this.build.chunks[chunk]?.label;
    return label && !name.includes(label) ? `${name} · ${label.replace(/^.*node_modules\//, "")}` : name;
  }

  private fileRows(files: FileRecord[]): Row[] {
    return files.map((file) => ({
      label: this.labelOf(file),
      size: file[this.measure],
      onPick: () => this.actions.openFile(file),
    }));
  }

  private moduleRows(places: number[], chunk?: number): Row[] {
    const sizes = new Map<number, number>();
    for (const file of this.build.files) {
      if (chunk !== undefined && file.chunk !== chunk) continue;
      for (const part of file.parts)
        sizes.set(part.module, (sizes.get(part.module) ?? 0) + part[this.measure]);
    }
    return places.map((place) => ({
      label: this.build.modules[place].name,
      size: sizes.get(place) ?? 0,
      onPick: () => this.actions.openModule(place),
    }));
  }
}
