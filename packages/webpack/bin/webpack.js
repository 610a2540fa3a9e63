#!/usr/bin/env node
"use strict";
// Keeps `webpack` working in a project's scripts, by running the command line tool that the project has installed.

const { createRequire } = require("node:module");
const path = require("node:path");

const COMMANDS = [
  ["@bundler/cli", "bundler"],
  ["webpack-cli", "webpack-cli"],
];

function findCommand() {
  const resolvers = [createRequire(path.resolve("package.json")), require];
  for (const [name, command] of COMMANDS) {
    for (const { resolve } of resolvers) {
      try {
        const manifest = resolve(`${name}/package.json`);
        return path.join(manifest, "..", require(manifest).bin[command]);
      } catch (error) {
        if (error.code !== "MODULE_NOT_FOUND") throw error;
      }
    }
  }
  return undefined;
}

const command = findCommand();
if (command) {
  require(command);
} else {
  console.error("The webpack command needs a command line tool. Install @bundler/cli, or webpack-cli.");
  process.exitCode = 2;
}
