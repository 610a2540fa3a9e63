import app from "./app.js";

console.log(`version __VERSION__, line ${__LINE__}, extensions: ${app.extensions.join()}`);
