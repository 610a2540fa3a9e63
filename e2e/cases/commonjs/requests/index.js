const math = require("./math");
console.log(math.double(2), require("./math").half(8), require("./forward").double(5));
console.log(require.cache[require.resolve("./math")].exports.half(2));
import("./lazy.js")
  .then((lazy) => console.log(lazy.default.name))
  .then(() => require.ensure([], (require) => console.log(require("./lazy").name)));
