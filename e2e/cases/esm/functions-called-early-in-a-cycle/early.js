import "./math.js";
import { measure, twice } from "./index.js";

export function unit() {
  return "cm";
}

console.log(measure(4), twice(1));
