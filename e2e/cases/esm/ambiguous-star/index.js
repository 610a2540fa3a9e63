import * as all from "./barrel.js";
console.log(Object.keys(all).join(), "clash" in all, all.same);
