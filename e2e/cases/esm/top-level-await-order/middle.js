import "./slow.js";
console.log("middle");
