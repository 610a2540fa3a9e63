export * from "./left.js";
export * from "./source.js";
