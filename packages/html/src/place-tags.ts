import type { Range } from "@bundler/diagnostics";
import type { Attribute, PageFacts, Piece } from "./facts";

/** A tag that loads a script or a sheet which is to be built. */
export interface Tag {
  kind: "script" | "sheet";
  /** A `blocking` script runs where it stands. Deferred scripts run `together`, and sheets apply so. */
  timing: "blocking" | "together" | "alone";
  /** What a `webpackInline` comment asks for. It holds for all the tags that are built with this one. */
  inline?: boolean;
  attributes: Attribute[];
  range: Range;
  request: number;
}

/** The attributes that say how to fetch, and so hold for every file of a tag. */
const FETCH_ATTRIBUTES = new Set(["nonce", "crossorigin", "referrerpolicy"]);

export function fetchAttributes(attributes: Attribute[]): Attribute[] {
  return attributes.filter(({ name }) => FETCH_ATTRIBUTES.has(name));
}

/** Sorts a page's tags into groups, and marks where the files of each go. Scripts keep their order and their moment. */
export function placeTags(facts: PageFacts, tags: Tag[], head: Range): void {
  const select = (kind: Tag["kind"], timing: Tag["timing"]): Tag[] =>
    tags.filter((tag) => tag.kind === kind && tag.timing === timing);
  const apart = (list: Tag[]): Tag[][] => list.map((tag) => [tag]);
  const put = ([start, end]: Range, ...pieces: Piece[]): void => void facts.edits.push([start, end, pieces]);

  const inOrder = [...apart(select("script", "blocking")), select("script", "together")].filter(
    (list) => list.length > 0,
  );
  // A script that may never run, or run late, can't be the one that the others depend on.
  const groups = [
    inOrder[0] ?? [],
    ...inOrder.slice(1),
    ...apart(select("script", "alone")),
    ...apart(select("sheet", "alone")),
  ];
  facts.orderedGroups = inOrder.length;
  const [firstSheet, ...otherSheets] = select("sheet", "together");
  put([head[0], head[0]], { slot: "head start" });
  put([head[1], head[1]], { slot: "head end" });
  for (const { range } of otherSheets) put(range);

  groups.forEach(([first, ...others], group) => {
    const attributes = first?.attributes ?? [{ name: "defer", text: "defer" }];
    const end: Range = [head[1], head[1]];
    for (const tag of first ? [first, ...others] : []) facts.requests[tag.request].group = group;
    for (const { range } of others) put(range);
    if (first?.kind === "sheet")
      return put(first.range, { group, files: "sheet", attributes, inline: first.inline });

    // The sheets that scripts import go into the head, or before a script there that blocks.
    const start = first?.timing === "blocking" ? Math.min(first.range[0], head[1]) : head[1];
    const host = group === 0 ? firstSheet : undefined;
    put(host?.range ?? [start, start], {
      group,
      files: "sheet",
      attributes: host?.attributes ?? fetchAttributes(attributes),
      inline: host && inlineOf([host, ...otherSheets]),
    });
    put(first?.range ?? end, {
      group,
      files: "script",
      attributes,
      inline: first && inlineOf([first, ...others]),
    });
  });
}

function inlineOf(tags: Tag[]): boolean | undefined {
  return tags.find(({ inline }) => inline !== undefined)?.inline;
}
