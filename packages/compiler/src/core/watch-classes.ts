/** Loaded when they are first read, since most builds don't watch. */
export const watchClasses = {
  get Watching(): typeof import("./watching").Watching {
    return require("./watching").Watching;
  },
  get MultiWatching(): typeof import("./multi-watching").MultiWatching {
    return require("./multi-watching").MultiWatching;
  },
};
