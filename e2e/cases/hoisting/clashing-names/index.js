import { Map as Atlas, read, value as outer } from "./atlas.js";
import { Shape as Base } from "./shape.js";
const value = "index";
class Shape extends Base {}
const nested = (read) => ({ value, outer, read });
console.log(JSON.stringify(nested(read())), new Atlas().kind, new Map().size, new Shape().sides);
