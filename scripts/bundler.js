#!/usr/bin/env node
"use strict";

// The `bundler` command of an install from a git URL. release.js makes the folder.
require("../release/node_modules/@bundler/cli/bin/bundler.js");
