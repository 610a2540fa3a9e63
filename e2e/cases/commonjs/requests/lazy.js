module.exports = { name: "lazy" };
