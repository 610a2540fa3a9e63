// oxlint-disable no-var -- this is bundled as written, for targets as old as ES5
"use strict";

// Applies the updates that a server announces, and reloads the page when one can't be applied.
var catchUp = require("./catch-up");

catchUp.follow({
  giveUp: function (reason) {
    if (typeof window === "undefined") return catchUp.advise(reason);
    require("./log")("warning", "[HMR] " + reason + "\n[HMR] Reloading the page.");
    window.location.reload();
  },
});
