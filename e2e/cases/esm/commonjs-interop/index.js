import plain, { named } from "./plain.js";
import flagged from "./flagged.js";
import { strictDefault } from "./strict.mjs";
import data from "./data.json";
console.log(plain.named, named, flagged, strictDefault.default, data.list.map(String).join());
