const pages = require.context("./pages", true, /\.js$/);
console.log(pages.keys().join(), pages("./home.js"));
const load = (name) => require(`./pages/${name}`);
console.log(load("home"), load("deep"));
const lazily = (name) => import(`./pages/${name}.js`);
lazily("deep/index")
  .then((page) => console.log(page.default))
  .then(() => lazily("none"))
  .catch((error) => console.log(error.code));
