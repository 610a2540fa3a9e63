import { describe } from "./index.js";
export let count = 0;
export const increment = () => count++;
console.log(describe(count));
