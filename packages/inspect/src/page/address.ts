import type { Measure } from "./tree";

export type View = "treemap" | "chunks" | "packages";

/** All that the page shows. It is kept in the URL's fragment, by names, so that a link outlasts a new build. */
export interface State {
  config: string;
  view: View;
  size: Measure;
  /** The path of the box that fills the treemap. */
  zoom: string;
  /** What the panel is about: `module:`, `chunk:`, `package:` or `box:`, and a name. */
  open: string;
  search: string;
  /** A column of the packages, after a `-` if it falls. */
  sort: string;
}

const START: State = {
  config: "0",
  view: "treemap",
  size: "output",
  zoom: "",
  open: "",
  search: "",
  sort: "-size",
};
const CHOICES: Record<string, string[] | undefined> = {
  view: ["treemap", "chunks", "packages"],
  size: ["source", "output", "gzip"],
};

export function readAddress(): State {
  const given = [...new URLSearchParams(location.hash.slice(1))].filter(
    ([key, value]) => Object.hasOwn(START, key) && (CHOICES[key]?.includes(value) ?? true),
  );
  return { ...START, ...Object.fromEntries(given) };
}

/** A step makes an entry for the browser's Back button. */
export function writeAddress(state: State, isStep: boolean): void {
  const changed = Object.entries(state).filter(([key, value]) => value !== START[key as keyof State]);
  const hash = `#${String(new URLSearchParams(changed)).replace(/%2F|%3A|%40/g, decodeURIComponent)}`;
  if (hash !== (location.hash || "#")) history[isStep ? "pushState" : "replaceState"](null, "", hash);
}
