"use strict";

module.exports = {
  testMatch: ["<rootDir>/packages/*/test/**/*.test.ts", "<rootDir>/e2e/**/*.test.ts"],
  modulePathIgnorePatterns: [
    "<rootDir>/e2e/cases/",
    "<rootDir>/examples/",
    "<rootDir>/release/",
    "/fixtures/",
  ],
  // A test may drive its package through any built one, whatever their floors.
  moduleNameMapper: {
    "^@bundler/testing$": "<rootDir>/e2e/harness",
    "^@bundler/([a-z-]+)$": "<rootDir>/packages/$1",
  },
  transform: {
    "\\.ts$": [
      "@swc/jest",
      {
        jsc: {
          target: "es2023",
          parser: { syntax: "typescript" },
          transform: { useDefineForClassFields: false },
        },
        module: { type: "commonjs", ignoreDynamic: true },
      },
    ],
  },
  testTimeout: 60_000,
};
