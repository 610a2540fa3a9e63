import { count, increment } from "./counter.js";
export function describe(value) {
  return `count is ${value}`;
}
increment();
increment();
console.log(describe(count));
