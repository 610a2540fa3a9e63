import * as all from "./top.js";
console.log([all].map((ns) => Object.keys(ns).sort().join())[0]);
