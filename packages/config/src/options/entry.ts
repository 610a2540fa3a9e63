import { array, either, flag, fn, type Input, object, oneOf, option, record, string } from "../schema/dsl";
import { filenameTemplate, name, off, publicPath } from "../schema/values";
import { htmlOutput } from "./html";
import { library } from "./library";

const requests = either(
  array(name, { expected: "a non-empty array", holds: (items) => items.length > 0 }),
  name,
);

const description = object(
  {
    import: option("The modules to run at start-up. The last one's exports are the entry's.", requests),
    dependOn: option("Entries that are loaded before this one and share their modules with it.", requests),
    runtime: option("The chunk that holds this entry's runtime.", either(off, name)),
    filename: option("The name of this entry's file.", filenameTemplate),
    layer: option("The layer of this entry's modules.", either(oneOf(null), name)),
    library: option("Expose this entry as a library.", library),
    publicPath: option("`output.publicPath` for this entry.", publicPath),
    baseUri: option("The base of relative URLs in this entry.", string),
    asyncChunks: flag("`output.asyncChunks` for this entry."),
    chunkLoading: option("`output.chunkLoading` for this entry.", either(off, name)),
    wasmLoading: option("`output.wasmLoading` for this entry.", either(off, name)),
    html: option("`output.html` for this entry.", htmlOutput),
    worker: flag("This entry runs in a worker."),
  },
  ["import"],
);

const staticEntry = either(requests, record(either(requests, description)));

export type EntryDescription = Input<typeof description>;
export type EntryStatic = Input<typeof staticEntry>;

export const entry = option(
  "Where the build starts. Without it, `./src` becomes the entry `main`.",
  either(staticEntry, fn<() => EntryStatic | Promise<EntryStatic>>()),
);
