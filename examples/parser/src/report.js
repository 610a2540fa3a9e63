import { format } from "./format.js";

export default () => console.log(format({ done: true }));
