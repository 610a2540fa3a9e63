/** A runtime requirement: a file is asked for by its name in the output folder, and not by a whole URL. */
export const LOADS_BY_NAME = "wasm by name";
