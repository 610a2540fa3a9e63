import type { Browsers } from "./browsers";
import { fallbacksOf } from "./fallbacks";
import { lowerRanges, prefixResolution } from "./media";
import { flattenRules } from "./nesting";
import { prefixedHeads, prefixedTwins, prefixSupports } from "./prefixes";
import { type AtRule, type Declaration, GROUPS, type Node } from "./sheet";

export interface Adaptation {
  readonly browsers: Browsers;
  readonly lowerSyntax: boolean;
  readonly vendorPrefixes: boolean;
}

/** Makes a sheet work in older browsers, and leaves what it means in the others. No declaration is moved or dropped. */
export function adaptSheet(nodes: Node[], adaptation: Adaptation): Node[] {
  const { browsers, lowerSyntax, vendorPrefixes } = adaptation;
  if (!lowerSyntax && !vendorPrefixes) return nodes;
  return adaptBlock(
    lowerSyntax && browsers.lack("nesting") ? flattenRules(nodes, browsers) : nodes,
    adaptation,
  );
}

function adaptBlock(nodes: Node[], adaptation: Adaptation): Node[] {
  const adapted: Node[] = [];
  let heads: Set<string> | undefined;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node.kind === "declaration") addFallbacks(node, nodes, adaptation, adapted);
    if (
      node.kind === "declaration" ||
      node.kind === "statement" ||
      (node.kind === "at-rule" && !holdsStyles(node))
    ) {
      adapted.push(node);
      continue;
    }
    const children = adaptBlock(node.children, adaptation);
    const rule = children === node.children ? node : { ...node, children };
    const copies = adaptation.vendorPrefixes ? prefixedHeads(rule, adaptation.browsers) : [];
    if (
      copies.length > 0 &&
      (rule.kind === "at-rule" || children.every(({ kind }) => kind === "declaration"))
    ) {
      const written = (heads ??= new Set(nodes.map((other) => ("head" in other ? other.head : ""))));
      adapted.push(...copies.filter((head) => !written.has(head)).map((head) => ({ ...rule, head })));
    }
    adapted.push(rule.kind === "at-rule" ? adaptCondition(rule, adaptation) : rule);
  }
  return adapted.length === nodes.length && adapted.every((node, index) => node === nodes[index])
    ? nodes
    : adapted;
}

/** The others, such as `@font-face`, hold descriptors, which only look like properties. */
function holdsStyles({ name }: AtRule): boolean {
  return GROUPS.has(name) || name === "scope" || name.endsWith("keyframes");
}

function addFallbacks(node: Declaration, block: Node[], adaptation: Adaptation, adapted: Node[]): void {
  if (node.property[0] === "-") return;
  const { browsers } = adaptation;
  const fallbacks = adaptation.lowerSyntax ? fallbacksOf(node, browsers) : [];
  const twins = adaptation.vendorPrefixes ? prefixedTwins(node, browsers) : [];
  if (fallbacks.length + twins.length === 0) return;
  // What the author wrote for older browsers stands: a prefixed property anywhere in the block, or an earlier value.
  const earlier = block.slice(0, block.indexOf(node));
  const has = (list: Node[], property: string, value?: string): boolean =>
    list.some(
      (other) =>
        other.kind === "declaration" && other.property === property && (value ?? other.value) === other.value,
    );
  for (const { property, value } of twins) {
    if (!has(block, property, property === node.property ? value : undefined))
      adapted.push({ ...node, property, value });
  }
  for (const { property, value } of fallbacks) {
    if (property !== node.property || !has(earlier, property)) adapted.push({ ...node, property, value });
  }
}

function adaptCondition(rule: AtRule, { browsers, lowerSyntax, vendorPrefixes }: Adaptation): AtRule {
  if (rule.name === "supports" && vendorPrefixes) return prefixSupports(rule, browsers);
  if (rule.name !== "media") return rule;
  const lowered = lowerSyntax && browsers.lack("mediaRanges") ? lowerRanges(rule) : rule;
  return vendorPrefixes ? prefixResolution(lowered, browsers) : lowered;
}
