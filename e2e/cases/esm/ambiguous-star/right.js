export const clash = "right";
export { same } from "./left.js";
