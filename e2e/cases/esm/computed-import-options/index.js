const options = (value) => (console.log("evaluated"), value);

const { answer } = await import("./answer.js", options({}));
console.log(answer);
await import("./answer.js", options(1)).catch(({ name }) => console.log(name));
