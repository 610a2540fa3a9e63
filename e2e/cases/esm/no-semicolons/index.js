import { greet, ONE } from "./greet.js"
const name = "a"
import legacy from "./legacy.js"
(() => greet(name))()
const other = "b"
greet(other)
const third = "c"
legacy(third)
const fourth = 4
ONE.toFixed()
export { fourth }
["d"].forEach((letter) => greet(letter))
