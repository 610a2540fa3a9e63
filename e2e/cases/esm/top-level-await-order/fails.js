import "./throws.js";
console.log("unreachable");
