import data from "./data.json";
console.log(data.nested.kept, data.list.length, data.list.map((n) => n * 2).join(), data.default);
console.log(Object.keys(require("./keys.json")).join(), require("./keys.json").polluted);
