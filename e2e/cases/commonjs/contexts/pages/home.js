module.exports = "home";
