export { box } from "./box.js";
export * from "./legacy.js";
