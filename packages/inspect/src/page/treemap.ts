import { formatSize } from "../format";
import { element, place, rove, type Box } from "./elements";
import { addressOf, largestFirst, pathTo, type Measure, type TreeNode } from "./tree";

export interface TreemapView {
  root: TreeNode;
  measure: Measure;
  selected?: TreeNode;
  /** While searching, the matches and what holds them. */
  lit?: Set<TreeNode>;
  onPick(node: TreeNode): void;
}

const HEADING = 19;
const INSET = 3;
/** Smaller boxes are left as their parent's colour, which bounds the page's elements at any number of modules. */
const SMALLEST_AREA = 120;
const HUES = [215, 152, 32, 275, 350, 188, 58, 315];

export function drawTreemap(host: HTMLElement, view: TreemapView): void {
  const { root, measure } = view;
  const cells: HTMLElement[] = [];
  const outermost: HTMLElement[] = [];
  const drawChildren = (parent: TreeNode, box: Box, depth: number, inherited?: number): void => {
    const children = largestFirst(parent.children, measure).filter((child) => child[measure] > 0);
    for (const [at, inner] of squarify(
      children.map((child) => child[measure]),
      box,
    ).entries()) {
      if (inner.width * inner.height < SMALLEST_AREA) break;
      const node = children[at];
      const hue = inherited ?? HUES[at % HUES.length];
      const opens = node.children.length > 0 && inner.width > 110 && inner.height > 3 * HEADING;
      const cell = drawCell(node, inner, opens, view);
      cell.style.setProperty("--hue", String(hue));
      cell.style.setProperty("--depth", String(Math.min(depth, 4)));
      cells.push(cell);
      if (depth === 0) outermost.push(cell);
      if (!opens) continue;
      const room = {
        x: inner.x + INSET,
        y: inner.y + HEADING + 1,
        width: inner.width - 2 * INSET,
        height: inner.height - HEADING - INSET - 1,
      };
      drawChildren(node, room, depth + 1, hue);
    }
  };
  drawChildren(root, { x: 0, y: 0, width: host.clientWidth, height: host.clientHeight }, 0);
  rove(outermost);
  host.replaceChildren(...cells);
}

function drawCell(
  node: TreeNode,
  box: Box,
  opens: boolean,
  { measure, selected, lit, onPick }: TreemapView,
): HTMLElement {
  const size = formatSize(node[measure]);
  const path = pathTo(node)
    .slice(1)
    .map(({ name }) => name)
    .join(" › ");
  const cell = element("button", {
    className: "cell",
    tabIndex: -1,
    value: addressOf(node),
    title: `${path}\n${size}`,
    ariaLabel: `${node.name}, ${size}`,
    onclick: () => onPick(node),
  });
  // The way to a package can be longer than its box, and says little.
  const name = node.packageFolder ? node.name.replace(/^.*node_modules\//, "") : node.name;
  const hasRoom = box.width > 44 && box.height > HEADING;
  if (opens) cell.append(element("span", {}, `${name} `, element("small", {}, size)));
  else if (hasRoom)
    cell.append(element("span", {}, name), box.height > 2 * HEADING ? element("small", {}, size) : "");
  cell.classList.toggle("group", opens);
  cell.classList.toggle("bare", !hasRoom);
  cell.classList.toggle("selected", node === selected);
  cell.classList.toggle("dim", lit !== undefined && !lit.has(node));
  place(cell, box);
  return cell;
}

/** Lays sizes out, largest first, in strips that keep boxes near square (Bruls, Huizing and van Wijk, 2000). */
function squarify(sizes: number[], whole: Box): Box[] {
  const scale = (whole.width * whole.height) / sizes.reduce((sum, size) => sum + size, 0);
  const areas = sizes.map((size) => size * scale);
  const boxes: Box[] = [];
  let { x, y, width, height } = whole;
  for (let start = 0; start < areas.length;) {
    const side = Math.min(width, height);
    const worst = (sum: number, last: number): number =>
      Math.max((side ** 2 * areas[start]) / sum ** 2, sum ** 2 / (side ** 2 * areas[last]));
    let [end, sum] = [start + 1, areas[start]];
    while (end < areas.length && worst(sum + areas[end], end) <= worst(sum, end - 1)) sum += areas[end++];
    const thickness = sum / side;
    const isColumn = width >= height;
    for (let offset = 0; start < end; start++) {
      const length = areas[start] / thickness;
      boxes.push(
        isColumn
          ? { x, y: y + offset, width: thickness, height: length }
          : { x: x + offset, y, width: length, height: thickness },
      );
      offset += length;
    }
    if (isColumn) [x, width] = [x + thickness, width - thickness];
    else [y, height] = [y + thickness, height - thickness];
  }
  return boxes;
}
