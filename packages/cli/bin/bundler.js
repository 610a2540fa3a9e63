#!/usr/bin/env node
"use strict";

require("../dist/index.js").runAsProcess(process.argv.slice(2));
