import { unit } from "./early.js";
import { double } from "./math.js";

export { double as twice } from "./math.js";

export function measure(size) {
  return double(size) + unit();
}

console.log("index");
