import { Graph } from "../answers/graph";
import { packagesOf, why } from "../answers/why";
import { count } from "../format";
import type { BuildRecord, Report } from "../report";
import { drawChunkMap } from "./chunk-map";
import { choice, element } from "./elements";
import { describeSizes, heading, showRows, showWhy, type Row } from "./panel";
import { growTree, leavesOf, pathTo, type Measure, type TreeNode } from "./tree";
import { drawTreemap } from "./treemap";

/** Runs in the browser. */
export function start({ builds }: Report): void {
  const select = element(
    "select",
    { ariaLabel: "Config", hidden: builds.length < 2 },
    ...builds.map(({ name }, at) => element("option", {}, name || `Config ${at + 1}`)),
  );
  select.onchange = () => new Page(builds[select.selectedIndex], select).draw();
  new Page(builds[0], select).draw();
}

class Page {
  private readonly graph: Graph;
  private readonly top: TreeNode;
  private readonly leaves: TreeNode[];
  private view: "treemap" | "chunks" = "treemap";
  private measure: Measure = "output";
  private root: TreeNode;
  /** What the side panel is about, if not `root`. */
  private focus: { node?: TreeNode; module?: number; chunk?: number } | undefined;
  private readonly search = element("input", {
    type: "search",
    placeholder: "Search modules ( / )",
    ariaLabel: "Search modules",
  });
  private readonly crumbs = element("nav", { ariaLabel: "Zoom" });
  private readonly treemap = element("div", { className: "treemap", role: "group", ariaLabel: "Treemap" });
  private readonly chunks = element("div", { className: "chunks", role: "group", ariaLabel: "Chunk graph" });
  private readonly panel = element("aside", { ariaLabel: "Details", tabIndex: -1 });

  constructor(
    private readonly build: BuildRecord,
    select: HTMLElement,
  ) {
    this.graph = new Graph(build);
    this.top = growTree(build);
    this.root =
      this.top.children.length === 1 && this.top.children[0].children.length > 0
        ? this.top.children[0]
        : this.top;
    this.leaves = leavesOf(this.top);
    const measures = {
      source: "Source",
      output: build.mode === "production" ? "Minified" : "Output",
      gzip: "Gzipped",
    };
    const header = element(
      "header",
      {},
      element("h1", {}, "Bundle analysis"),
      select,
      element(
        "span",
        { className: "soft totals" },
        `${build.mode}, ${count(build.modules.length, "module")} in ${count(build.files.length, "file")}`,
      ),
      choice("View", { treemap: "Treemap", chunks: "Chunks" }, this.view, (view) =>
        this.update(() => ([this.view, this.focus] = [view, undefined])),
      ),
      choice("Size", measures, this.measure, (measure) => this.update(() => (this.measure = measure))),
      this.search,
    );
    document.body.replaceChildren(
      header,
      element("main", {}, this.crumbs, this.treemap, this.chunks),
      this.panel,
    );
    this.search.oninput = () => this.update(() => (this.focus = undefined));
    this.search.onkeyup = ({ key }) => {
      if (key === "ArrowDown" || key === "Enter") this.panel.querySelector("button")?.focus();
    };
    window.onresize = () => this.draw();
    document.onkeydown = (event) => this.press(event);
  }

  draw(): void {
    const { build, measure, root, focus } = this;
    const matches = this.matches();
    this.treemap.hidden = this.crumbs.hidden = this.view !== "treemap";
    this.chunks.hidden = this.view !== "chunks";
    this.crumbs.replaceChildren(
      ...pathTo(root).map((node) => element("button", { onclick: () => this.pick(node) }, node.name)),
    );
    if (this.view === "treemap") {
      const lit =
        matches && new Set(this.leaves.filter(({ module = -1 }) => matches.has(module)).flatMap(pathTo));
      drawTreemap(this.treemap, {
        root,
        measure,
        selected: focus?.node,
        lit,
        onPick: (node) => this.pick(node),
      });
    } else {
      drawChunkMap(this.chunks, {
        build,
        measure,
        selected: focus?.chunk,
        onPick: (chunk) => this.update(() => (this.focus = { chunk })),
      });
    }
    this.panel.replaceChildren(...this.details(matches));
    this.panel.scrollTop = 0;
  }

  /** Drawing replaces the buttons, so the keyboard's place is carried over. */
  private update(change: () => unknown): void {
    const area = [this.treemap, this.chunks, this.panel, this.crumbs].find((part) =>
      part.contains(document.activeElement),
    );
    change();
    this.draw();
    if (area)
      (area.querySelector<HTMLElement>(".selected") ?? area.querySelector("button") ?? area).focus({
        preventScroll: true,
      });
  }

  private pick(node: TreeNode): void {
    this.update(() => {
      const isLeaf = node.children.length === 0;
      this.focus = isLeaf ? { node, module: node.module } : undefined;
      if (!isLeaf) this.root = node;
    });
  }

  private pickModule(module: number): void {
    const node = this.leaves.find((leaf) => leaf.module === module);
    this.update(() => {
      this.focus = { node, module };
      this.root = node?.parent ?? this.root;
    });
  }

  private press(event: KeyboardEvent): void {
    if (event.key === "/" && document.activeElement !== this.search) {
      event.preventDefault();
      this.search.select();
    } else if (event.key === "Escape") {
      this.update(() => {
        if (this.focus) this.focus = undefined;
        else if (this.search.value) this.search.value = "";
        else this.root = this.root.parent ?? this.root;
      });
    }
  }

  private matches(): Set<number> | undefined {
    const query = this.search.value.trim().toLowerCase();
    const { modules } = this.build;
    return query
      ? new Set([...modules.keys()].filter((place) => modules[place].name.toLowerCase().includes(query)))
      : undefined;
  }

  private details(matches: Set<number> | undefined): HTMLElement[] {
    const { module, chunk, node } = this.focus ?? {};
    if (module !== undefined)
      return showWhy(why(this.graph, { name: this.build.modules[module].name, modules: [module] }));
    if (chunk !== undefined) return this.chunkDetails(chunk);
    if (matches && !node)
      return [
        ...heading(`${count(matches.size, "module")} found`),
        ...showRows("Modules", this.moduleRows(matches)),
      ];
    return this.nodeDetails(node ?? this.root);
  }

  private nodeDetails(node: TreeNode): HTMLElement[] {
    const rows = node.children.map((child): Row => ({
      label: this.labelOf(child),
      size: child[this.measure],
      onPick: () => this.pick(child),
    }));
    const subject = node.packageFolder && packagesOf(this.graph).get(node.packageFolder);
    const chunk = this.build.chunks[node.file?.chunk ?? -1];
    const about = subject
      ? showWhy(why(this.graph, subject))
      : heading(node.name, describeSizes(node), ...(chunk ? [`Made by ${chunk.reason}.`] : []));
    return [...about, ...showRows("Contents", rows)];
  }

  /** A lazy chunk's file is mostly named by a number. */
  private labelOf({ name, file }: TreeNode): string {
    const label = this.build.chunks[file?.chunk ?? -1]?.label;
    return label && !name.includes(label) ? `${name} · ${label}` : name;
  }

  private chunkDetails(index: number): HTMLElement[] {
    const { chunks, modules, files } = this.build;
    const { label, reason, loads } = chunks[index];
    const own = files
      .filter(({ chunk }) => chunk === index)
      .map((file) => `${file.name}: ${describeSizes(file)}`);
    const loaders = chunks.filter((other) => other.loads.includes(index)).length;
    const held = new Set([...modules.keys()].filter((place) => modules[place].chunks.includes(index)));
    return [
      ...heading(
        label,
        `Made by ${reason}.`,
        `It is loaded by ${count(loaders, "chunk")}, and loads ${loads.length}.`,
        ...own,
      ),
      ...showRows("Modules", this.moduleRows(held, index)),
    ];
  }

  private moduleRows(places: Set<number>, chunk?: number): Row[] {
    const sizes = new Map<number, number>();
    for (const file of this.build.files) {
      if (chunk !== undefined && file.chunk !== chunk) continue;
      for (const part of file.parts)
        sizes.set(part.module, (sizes.get(part.module) ?? 0) + part[this.measure]);
    }
    return [...places].map((place) => ({
      label: this.build.modules[place].name,
      size: sizes.get(place) ?? 0,
      onPick: () => this.pickModule(place),
    }));
  }
}
