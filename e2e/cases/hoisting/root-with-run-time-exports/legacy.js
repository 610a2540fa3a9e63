Object.assign(exports, { found: "found" });
