import "./slow.js";
console.log("second");
