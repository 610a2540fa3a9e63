exports.format = (value) => require("node:util").inspect(value);
