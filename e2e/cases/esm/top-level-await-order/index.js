import "./first.js";
import "./second.js";
import "./sync.js";
console.log("index");
import("./fails.js").catch((error) => console.log("caught", error));
