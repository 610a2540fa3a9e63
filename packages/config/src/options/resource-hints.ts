import {
  anything,
  array,
  boolean,
  either,
  flag,
  fn,
  type Foreign,
  object,
  oneOf,
  option,
  record,
  string,
} from "../schema/dsl";
import { name } from "../schema/values";
import { condition } from "./conditions";

export const fetchPriority = oneOf(false, "auto", "low", "high");

export const urlHints = option(
  "Rules that prefetch or preload the files that URLs refer to.",
  array(
    object({
      test: option("Applies to the requests that match.", condition),
      include: option("Applies to the requests that match.", condition),
      exclude: option("Skips the requests that match.", condition),
      prefetch: flag("Prefetch the file."),
      preload: flag("Preload the file."),
      fetchPriority: option("The link's priority.", fetchPriority),
      as: option("The link's `as`.", string),
      type: option("The link's `type`.", string),
      media: option("The link's `media`.", string),
    }),
  ),
);

const initial = either(
  boolean,
  oneOf("none", "prefetch", "preload"),
  array(record(anything)),
  fn<(context: Foreign) => Foreign[]>(),
);

export const resourceHints = either(
  initial,
  object({
    initial: option("Hints for the chunks that an entry needs at once.", initial),
    dedupe: flag("Skip a hint that the page has already."),
    preconnect: flag("Connect early to the origin of `publicPath`."),
    manifest: option("Write the hints of each entry to this JSON file.", name),
    urlHints,
  }),
);
