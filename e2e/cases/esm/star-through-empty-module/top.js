export * from "./core.js";
export const top = 1;
