module.exports = function (name) { "use strict"; console.log(name, this) }
Object(module)
