import { found } from "./index.js";

export const show = () => console.log(found);
