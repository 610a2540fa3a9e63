// oxlint-disable no-var -- this is bundled as written, for targets as old as ES5
"use strict";

// Applies what it can of the updates that a server announces, and never reloads the page.
var catchUp = require("./catch-up");

catchUp.follow({ tolerant: true, giveUp: catchUp.advise });
