import { isDownload } from "../answers/download";
import { Graph } from "../answers/graph";
import { packagesOf } from "../answers/why";
import type { BuildRecord, Report } from "../report";
import { readAddress, writeAddress, type State } from "./address";
import { drawChunkMap } from "./chunk-map";
import { Details, type Actions, type Matches } from "./details";
import { element } from "./elements";
import { createHeader } from "./header";
import { drawPackageList, packageRows } from "./package-list";
import { addressOf, growTree, nodesOf, pathTo, type TreeNode } from "./tree";
import { drawTreemap } from "./treemap";

/** Runs in the browser. */
export function start(report: Report): void {
  new Page(report).draw();
}

/** What is worked out once for each build. */
function prepare(build: BuildRecord) {
  const graph = new Graph(build);
  const top = growTree(build);
  const nodes = nodesOf(top);
  const home = top.children.length === 1 && top.children[0].children.length > 0 ? top.children[0] : top;
  const boxes = new Map(nodes.map((node) => [addressOf(node), node]));
  return { build, graph, top, home, nodes, boxes, packages: packageRows(graph) };
}

/** Where the reader was: what was shown, which button had the focus, and how far things were scrolled. */
interface Position {
  state: State;
  area?: HTMLElement;
  button: number;
  scroll: [page: number, panel: number];
}

class Page implements Actions {
  private state = readAddress();
  private data: ReturnType<typeof prepare>;
  /** The positions that Escape returns to. */
  private trail: Position[] = [];
  private readonly header: ReturnType<typeof createHeader>;
  private readonly crumbs = element("nav", { ariaLabel: "Zoom" });
  private readonly views = {
    treemap: element("div", { className: "treemap", role: "group", ariaLabel: "Treemap" }),
    chunks: element("div", { className: "chunks", role: "group", ariaLabel: "Chunk graph" }),
    packages: element("div", { className: "packages", role: "group", ariaLabel: "Packages" }),
  };
  private readonly panel = element("aside", { ariaLabel: "Details", tabIndex: -1 });

  constructor(private readonly report: Report) {
    this.data = prepare(this.build);
    this.header = createHeader(report, (change) => {
      if ("open" in change) this.trail = [];
      this.go(change, !("search" in change));
    });
    const main = element("main", {}, this.crumbs, ...Object.values(this.views));
    document.body.replaceChildren(this.header.bar, main, this.panel);
    this.header.search.onkeyup = ({ key }) => {
      if (key === "ArrowDown" || key === "Enter") this.panel.querySelector<HTMLElement>(".row")?.focus();
    };
    window.onresize = () => this.drawView();
    window.onpopstate = () => {
      [this.state, this.trail] = [readAddress(), []];
      this.draw();
    };
    // The focus tells where to return to, and not every browser gives it to a button that is clicked.
    document.addEventListener(
      "click",
      ({ target }) => (target as Element).closest("button")?.focus({ preventScroll: true }),
      true,
    );
    document.onkeydown = (event) => this.press(event);
  }

  private get build(): BuildRecord {
    return this.report.builds[Number(this.state.config)] ?? this.report.builds[0];
  }

  private get root(): TreeNode {
    const node = this.data.boxes.get(this.state.zoom);
    return node?.children.length ? node : this.data.home;
  }

  draw(): void {
    const { state, build } = this;
    if (this.data.build !== build) this.data = prepare(build);
    this.header.show(state, build);
    const details = new Details(this.data.graph, state.size, this);
    const [opened, matches] = [this.describeOpened(details), this.matches()];
    document.body.classList.toggle("has-result", Boolean(opened ?? matches));
    const back = element(
      "button",
      { className: "back", title: "Escape", onclick: () => this.back() },
      "‹ Back",
    );
    this.panel.replaceChildren(
      ...(opened ? [back, ...opened] : matches ? details.ofMatches(matches) : details.ofBox(this.root)),
    );
    this.panel.scrollTop = 0;
    this.drawView();
  }

  openModule(module: number): void {
    const parent = this.leafOf(module)?.parent;
    this.open(`module:${this.build.modules[module].name}`, parent && { zoom: addressOf(parent) });
  }

  openFile(file: BuildRecord["files"][number]): void {
    const node = this.data.top.children.find((child) => child.file === file);
    if (node?.children.length) this.open(`box:${addressOf(node)}`, { zoom: addressOf(node) });
    else if (node) this.pickBox(node);
  }

  pickBox(node: TreeNode): void {
    if (node.module !== undefined) return this.open(`module:${this.build.modules[node.module].name}`);
    if (node.children.length === 0) return this.open(`box:${addressOf(node)}`);
    if (this.state.open && this.panel.contains(document.activeElement))
      return this.open(`box:${addressOf(node)}`, { zoom: addressOf(node) });
    this.trail = [];
    this.go({ zoom: addressOf(node), open: "" });
  }

  private drawView(): void {
    const { build, root, views } = this;
    const { view, size: measure, sort } = this.state;
    const { nodes, boxes, packages, top } = this.data;
    const matches = this.matches();
    for (const [name, host] of Object.entries(views)) host.hidden = name !== view;
    this.crumbs.hidden = view !== "treemap";
    if (view === "treemap") {
      this.crumbs.replaceChildren(
        ...pathTo(root).map((node) => element("button", { onclick: () => this.pickBox(node) }, node.name)),
      );
      const isMatch = (node: TreeNode): boolean =>
        Boolean(
          matches?.modules.has(node.module ?? -1) ||
          pathTo(node).some(({ file }) => file && matches?.files.includes(file)),
        );
      const lit = matches && new Set(nodes.filter(isMatch).flatMap(pathTo));
      const selected = boxes.get(this.opened("box") ?? "") ?? this.leafOf(this.openedModule());
      drawTreemap(views.treemap, { root, measure, selected, lit, onPick: (node) => this.pickBox(node) });
    } else if (view === "chunks") {
      const onPick = (chunk: number) => this.open(`chunk:${build.chunks[chunk].label}`);
      drawChunkMap(views.chunks, { build, measure, selected: this.openedChunk(), onPick });
    } else {
      const query = this.state.search.trim().toLowerCase();
      drawPackageList(views.packages, {
        rows: packages.filter(({ name }) => name.toLowerCase().includes(query)),
        measure,
        total: top[measure],
        sort,
        selected: this.opened("package"),
        onSort: (chosen) => this.go({ sort: chosen }, false),
        onPick: (folder) => this.open(`package:${folder}`),
      });
    }
  }

  /** Nothing if the URL names what this build doesn't have. */
  private describeOpened(details: Details): HTMLElement[] | undefined {
    const [module, chunk, folder] = [this.openedModule(), this.openedChunk(), this.opened("package")];
    if (module >= 0) return details.ofModule(module);
    if (chunk >= 0) return details.ofChunk(chunk);
    const subject = folder && packagesOf(this.data.graph).get(folder);
    const box = this.data.boxes.get(this.opened("box") ?? "");
    return subject ? details.ofPackage(subject) : box && details.ofBox(box);
  }

  private opened(kind: string): string | undefined {
    return this.state.open.startsWith(`${kind}:`) ? this.state.open.slice(kind.length + 1) : undefined;
  }

  private openedModule(): number {
    const wanted = this.opened("module");
    return this.build.modules.findIndex(({ name }) => name === wanted);
  }

  private openedChunk(): number {
    const wanted = this.opened("chunk");
    return this.build.chunks.findIndex(({ label }) => label === wanted);
  }

  /** A module may be in several files. The one in view comes first. */
  private leafOf(module: number): TreeNode | undefined {
    const leaves = this.data.nodes.filter((node) => node.module === module);
    return leaves.find((leaf) => pathTo(leaf).includes(this.root)) ?? leaves[0];
  }

  private matches(): Matches | undefined {
    const query = this.state.search.trim().toLowerCase();
    if (!query) return undefined;
    const { modules, files } = this.build;
    const fits = ({ name }: { name: string }): boolean => name.toLowerCase().includes(query);
    return {
      modules: new Set([...modules.keys()].filter((place) => fits(modules[place]))),
      files: files.filter(isDownload).filter(fits),
    };
  }

  /** Going from one box or chunk to the next is no step further in. */
  private open(open: string, change?: Partial<State>): void {
    const here = this.position();
    if (here.area !== this.panel) this.trail = [];
    this.trail.push(here.area === this.panel ? here : { ...here, state: { ...here.state, open: "" } });
    this.go({ ...change, open });
    // On a narrow screen the panel has moved to the top.
    window.scrollTo(0, 0);
  }

  private back(): void {
    const { open, search } = this.state;
    const earlier = open ? this.trail.pop() : undefined;
    if (earlier) {
      this.go(earlier.state);
      earlier.area?.querySelectorAll("button")[earlier.button]?.focus({ preventScroll: true });
      window.scrollTo(0, earlier.scroll[0]);
      this.panel.scrollTop = earlier.scroll[1];
    } else if (open) this.go({ open: "" });
    else if (search) this.go({ search: "" });
    else if (this.state.view === "treemap" && this.root.parent) {
      const left = this.root;
      this.go({ zoom: addressOf(this.root.parent) });
      [...this.views.treemap.querySelectorAll("button")]
        .find(({ value }) => value === addressOf(left))
        ?.focus();
    }
  }

  private position(): Position {
    const active = document.activeElement as HTMLButtonElement;
    const area = [...Object.values(this.views), this.panel, this.crumbs].find((part) =>
      part.contains(active),
    );
    const button = [...(area?.querySelectorAll("button") ?? [])].indexOf(active);
    return { state: this.state, area, button, scroll: [window.scrollY, this.panel.scrollTop] };
  }

  /** Drawing replaces the buttons, so the keyboard's place is carried over. */
  private go(change: Partial<State>, isStep = true): void {
    const { area, button } = this.position();
    this.state = { ...this.state, ...change };
    writeAddress(this.state, isStep);
    this.draw();
    if (!area) return;
    const same = area === this.views.packages && area.querySelectorAll("button")[button];
    (same || (area.querySelector<HTMLElement>(".selected") ?? area.querySelector("button") ?? area)).focus({
      preventScroll: true,
    });
  }

  private press(event: KeyboardEvent): void {
    const isSlash = event.key === "/" && document.activeElement !== this.header.search;
    if (!isSlash && event.key !== "Escape") return;
    event.preventDefault();
    if (!isSlash) return this.back();
    this.header.search.focus();
    this.header.search.select();
  }
}
