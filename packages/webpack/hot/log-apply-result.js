// oxlint-disable no-var -- this is bundled as written, for targets as old as ES5
"use strict";

var log = require("./log");

function list(level, heading, ids) {
  if (ids.length > 0) log(level, [heading].concat(ids).join("\n[HMR]  - "));
}

module.exports = function (updated, renewed) {
  var left = updated.filter(function (id) {
    return renewed && renewed.indexOf(id) < 0;
  });
  list("warning", "[HMR] These modules can't be replaced without a full reload:", left);
  if (renewed && renewed.length > 0) list("info", "[HMR] Updated modules:", renewed);
  else log("info", "[HMR] Nothing hot updated.");
};
