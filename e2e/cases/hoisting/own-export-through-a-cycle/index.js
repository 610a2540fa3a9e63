import { value as imported } from "./again.js";

export const value = ["outer"];
console.log(((value) => `${value} ${imported}`)("inner"));
