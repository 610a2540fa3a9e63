import { half } from "./waits.js";

console.log("later");
export const answer = half * 2;
