import { main } from "./other.js";
const { url, missing } = import.meta;
const meta = import.meta;
console.log(url.startsWith("file:") && url.endsWith("/index.js"), missing, import.meta.webpack);
import.meta.written = 7;
const { written } = import.meta;
console.log(written);
console.log(meta === import.meta, import.meta.main, main, import.meta.nothing?.deeper);
