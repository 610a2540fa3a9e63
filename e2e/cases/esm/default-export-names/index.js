import arrow from "./arrow.js";
import Class from "./class.js";
import declared from "./function.js";
console.log(arrow.name, Class.name, declared.name, Class.seen);
