import "./middle.js";
console.log("first");
