import * as later from /* webpackDefer: true */ "./later.js";

console.log("index");
const again = await import(/* webpackDefer: true */ "./later.js");
console.log(again === later);
console.log(later.answer, Object.keys(again).join());
