import { format } from "./format.js";

console.log(format(1));
import("./report.js").then(({ default: report }) => report());
