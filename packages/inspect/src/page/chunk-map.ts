import { downloadOf, isDownload } from "../answers/download";
import { count, formatSize } from "../format";
import type { BuildRecord } from "../report";
import { element, place, rove, type Box } from "./elements";
import type { Measure } from "./tree";

export interface ChunkView {
  build: BuildRecord;
  measure: Measure;
  selected?: number;
  onPick(chunk: number): void;
}

const SVG = "http://www.w3.org/2000/svg";
const NODE = { width: 180, height: 60 };
const GAP = 12;
const LEVEL_GAP = 56;

/** Initial chunks on top, and under each level the chunks that it loads. */
export function drawChunkMap(host: HTMLElement, { build, measure, selected, onPick }: ChunkView): void {
  const boxes = layOut(levelsOf(build), host.clientWidth);
  const lines = document.createElementNS(SVG, "svg");
  const along = new Set(build.routes?.flatMap(({ chunk, chunks }) => (chunk === selected ? chunks : [])));
  const buttons = [...boxes].map(([index, box]) => {
    const { label, initial, loads } = build.chunks[index];
    for (const target of loads) {
      const isNear = index === selected || target === selected;
      lines[isNear ? "append" : "prepend"](connect(box, boxes.get(target) ?? box, isNear));
    }
    const size = build.files.reduce(
      (sum, file) => sum + (file.chunk === index && isDownload(file) ? file[measure] : 0),
      0,
    );
    const route = build.routes?.find(({ chunk }) => chunk === index);
    const download = route && downloadOf(build, route);
    const sharers = build.routes?.filter(({ chunks }) => chunks.includes(index)).length;
    const note = download
      ? `fetches ${formatSize(download[measure])} in ${count(download.files.length, "file")}`
      : sharers && `part of ${count(sharers, "route")}`;
    const button = element(
      "button",
      { className: "chunk", title: label, onclick: () => onPick(index) },
      element("span", {}, label.replace(/^.*node_modules\/|^\.\//, "")),
      element("span", { className: "soft" }, `${formatSize(size)}, ${initial ? "initial" : "lazy"}`),
      element("span", {}, note || ""),
    );
    button.classList.toggle("initial", initial);
    button.classList.toggle("selected", index === selected);
    button.classList.toggle("along", along.has(index));
    place(button, box);
    return button;
  });
  rove(buttons);
  const map = element("div", { className: "chunk-map" }, lines, ...buttons);
  map.style.height = `${[...boxes.values()].reduce((most, { y }) => Math.max(most, y), 0) + NODE.height + GAP}px`;
  host.replaceChildren(map);
}

function levelsOf({ chunks }: BuildRecord): number[][] {
  const depths = new Map(
    [...chunks.keys()].filter((index) => chunks[index].initial).map((index) => [index, 0]),
  );
  for (const [index, depth] of depths)
    for (const target of chunks[index].loads) if (!depths.has(target)) depths.set(target, depth + 1);
  for (const index of chunks.keys()) if (!depths.has(index)) depths.set(index, 0);
  const levels: number[][] = [];
  for (const [index, depth] of depths) (levels[depth] ??= []).push(index);
  return levels;
}

function layOut(levels: number[][], width: number): Map<number, Box> {
  const perRow = Math.max(1, Math.floor(width / (NODE.width + GAP)));
  const boxes = new Map<number, Box>();
  let y = 0;
  for (const level of levels) {
    for (let start = 0; start < level.length; start += perRow, y += NODE.height + GAP) {
      const row = level.slice(start, start + perRow);
      const left = (width - row.length * (NODE.width + GAP) + GAP) / 2;
      for (const [at, index] of row.entries())
        boxes.set(index, { x: left + at * (NODE.width + GAP), y, ...NODE });
    }
    y += LEVEL_GAP;
  }
  return boxes;
}

function connect(from: Box, to: Box, isNear: boolean): SVGElement {
  const [x1, y1, x2, y2] = [from.x + from.width / 2, from.y + from.height, to.x + to.width / 2, to.y];
  const path = document.createElementNS(SVG, "path");
  path.setAttribute(
    "d",
    `M${x1} ${y1} C${x1} ${y1 + LEVEL_GAP} ${x2} ${Math.min(y1, y2 - LEVEL_GAP)} ${x2} ${y2}`,
  );
  path.classList.toggle("near", isNear);
  return path;
}
