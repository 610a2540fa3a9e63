export const half = await 21;
console.log("waits");
