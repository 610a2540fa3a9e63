// oxlint-disable no-var -- this is bundled as written, for targets as old as ES5
"use strict";

// Looks for updates at the interval in its query, as in webpack/hot/poll?1000.
var catchUp = require("./catch-up");

setInterval(catchUp, Number(__resourceQuery.slice(1)) || 10 * 60 * 1000, { giveUp: catchUp.advise });
