// oxlint-disable no-var -- this is bundled as written, for targets as old as ES5
"use strict";

// Looks for updates on the signal in its query, as in webpack/hot/signal?SIGUSR1.
var catchUp = require("./catch-up");

process.on(__resourceQuery.slice(1) || "SIGUSR2", function () {
  catchUp({ tolerant: true, giveUp: catchUp.advise });
});
