import { createRequire } from "node:module";
import { type LoaderItem, readLoaderOptions } from "@bundler/loaders";
import { declineVersion, packageOf } from "./packages";
import { type Decision, type Declined, isDeclined, type LoaderUse, type StandIn } from "./stand-in";

type Place = Omit<LoaderUse, "item" | "options" | "version">;

/** A module keeps its loaders from build to build, and each build decides anew from the original. */
type Replacement = LoaderItem & { standsFor?: LoaderItem };

/** These pass the rest of their chain to a module of its own, which gets its stand-ins then. */
const DELEGATING = new Set([
  "extract-css-chunks-webpack-plugin",
  "mini-css-extract-plugin",
  "style-loader",
  "vue-loader",
  "vue-style-loader",
]);

const NO_OPTIONS = {};

/** A module's loaders, with those replaced that can be. */
export function chooseLoaders(
  standIns: StandIn[],
  place: Place,
): { loaders: LoaderItem[]; decisions: Decision[] } {
  const originals = place.module.loaders.map((item: Replacement) => item.standsFor ?? item);
  const decisions: Decision[] = [];
  const choose = (item: LoaderItem, index: number): Replacement => {
    const { name, version = "" } = packageOf(item.loader) ?? {};
    const standIn = standIns.find((each) => each.tool === name);
    if (!standIn || !("replaceLoader" in standIn)) return item;

    const pitching = originals.slice(0, index).find(mayPitch);
    const pitcher = pitching && (packageOf(pitching.loader)?.name ?? pitching.loader);
    if (pitcher && DELEGATING.has(pitcher)) return item;
    const options = item.options ? readLoaderOptions(item) : NO_OPTIONS;
    const answer: LoaderItem | Declined = pitcher
      ? { declined: `${pitcher} comes before it, and may run it by name` }
      : (declineVersion(standIn, version) ?? standIn.replaceLoader({ ...place, item, options, version }));
    decisions.push({ tool: standIn.tool, ...(isDeclined(answer) && answer) });
    return isDeclined(answer) ? item : { sourceTest: item.sourceTest, ...answer, standsFor: item };
  };
  return { loaders: originals.map(choose), decisions };
}

const pitches = new Map<string, boolean>();

/** A pitch sees the loaders after it as a request, which can't hold the options of a stand-in. */
function mayPitch({ loader, type }: LoaderItem): boolean {
  if (type === "module") return true;
  if (!pitches.has(loader)) {
    try {
      pitches.set(loader, "pitch" in createRequire(__filename)(loader));
    } catch {
      // Running the chain reports what is wrong with the loader.
      return true;
    }
  }
  return pitches.get(loader) as boolean;
}
