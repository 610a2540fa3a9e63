import * as left from "./left.js";
import * as right from "./right.js";

console.log([left, right].flatMap(Object.values).join());
