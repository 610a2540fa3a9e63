module.exports = require("./math");
