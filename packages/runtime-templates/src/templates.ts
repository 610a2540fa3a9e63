/** The pieces of the runtime by topic. A topic's file is loaded when it is first read. */
export const templates = {
  get bootstrap(): typeof import("./bootstrap") {
    return require("./bootstrap");
  },
  get startup(): typeof import("./startup") {
    return require("./startup");
  },
  get interop(): typeof import("./interop") {
    return require("./interop");
  },
  get locations(): typeof import("./locations") {
    return require("./locations");
  },
  get chunkFilename(): typeof import("./chunk-filename") {
    return require("./chunk-filename");
  },
  get ensureChunk(): typeof import("./ensure-chunk") {
    return require("./ensure-chunk");
  },
  get loadScript(): typeof import("./load-script") {
    return require("./load-script");
  },
  get resourceHints(): typeof import("./resource-hints") {
    return require("./resource-hints");
  },
  get shareScopes(): typeof import("./share-scopes") {
    return require("./share-scopes");
  },
  get jsonp(): typeof import("./loaders/jsonp") {
    return require("./loaders/jsonp");
  },
  get importScripts(): typeof import("./loaders/import-scripts") {
    return require("./loaders/import-scripts");
  },
  get node(): typeof import("./loaders/node") {
    return require("./loaders/node");
  },
  get import(): typeof import("./loaders/import") {
    return require("./loaders/import");
  },
};
