import { isDownload } from "../answers/download";
import type { BuildRecord, FileRecord, Sizes } from "../report";

export type Measure = keyof Sizes;

/** The output, a file, a folder or a module. */
export interface TreeNode extends Sizes {
  name: string;
  parent?: TreeNode;
  children: TreeNode[];
  file?: FileRecord;
  module?: number;
  /** For the folder of a package, its path. */
  packageFolder?: string;
}

const MEASURES: Measure[] = ["source", "output", "gzip"];

export function growTree(build: BuildRecord): TreeNode {
  const root: TreeNode = { name: "All files", children: [], source: 0, output: 0, gzip: 0 };
  for (const file of build.files.filter(isDownload))
    growFile(Object.assign(addChild(root, file.name), { file }), file, build);
  return root;
}

function growFile(top: TreeNode, file: FileRecord, { modules }: BuildRecord): void {
  if (file.chunk === undefined) return addSizes(Object.assign(top, { module: file.parts[0]?.module }), file);
  const folders = new Map<string, TreeNode>();
  for (const part of file.parts) {
    const { name, package: inPackage } = modules[part.module];
    const steps = name.replace(/^.*!/, "").split("/");
    let node = top;
    for (let at = steps[0] === "." ? 1 : 0; at < steps.length - 1; at++) {
      const path = steps.slice(0, at + 1).join("/");
      const folder = folders.get(path) ?? addChild(node, steps[at]);
      if (path === inPackage?.folder) folder.packageFolder = path;
      folders.set(path, (node = folder));
    }
    addSizes(Object.assign(addChild(node, steps[steps.length - 1]), { module: part.module }), part);
  }
  // An older report has no remainders.
  const rest = { name: "runtime and wrappers", output: file.output - top.output, gzip: file.gzip - top.gzip };
  for (const { name, ...sizes } of file.remainders ?? [rest])
    addSizes(addChild(top, `(${name})`), { ...sizes, source: file.source - top.source });
  top.children = top.children.map(joinLoneFolders);
}

/** `node_modules/react/cjs` is one box rather than three inside each other. */
function joinLoneFolders(node: TreeNode): TreeNode {
  node.children = node.children.map(joinLoneFolders);
  const [only] = node.children;
  if (node.children.length !== 1 || node.packageFolder) return node;
  return Object.assign(only, { name: `${node.name}/${only.name}`, parent: node.parent });
}

function addChild(parent: TreeNode, name: string): TreeNode {
  const child: TreeNode = { name, parent, children: [], source: 0, output: 0, gzip: 0 };
  parent.children.push(child);
  return child;
}

function addSizes(leaf: TreeNode, sizes: Sizes): void {
  for (const node of pathTo(leaf)) for (const measure of MEASURES) node[measure] += sizes[measure];
}

/** From the root down. */
export function pathTo(node: TreeNode): TreeNode[] {
  return node.parent ? [...pathTo(node.parent), node] : [node];
}

export function largestFirst<T extends Sizes>(nodes: T[], measure: Measure): T[] {
  return nodes.toSorted((a, b) => b[measure] - a[measure]);
}

export function nodesOf(node: TreeNode): TreeNode[] {
  return [node, ...node.children.flatMap(nodesOf)];
}

/** What the URL calls a node. */
export function addressOf(node: TreeNode): string {
  return `/${pathTo(node)
    .slice(1)
    .map(({ name }) => name)
    .join("/")}`;
}
