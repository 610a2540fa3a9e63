import type { Command } from "./commands";
import { CONFIG_FLAGS, type OwnFlags } from "./flags/own-flags";

const JSON_FLAG: OwnFlags = { json: { short: "j", description: "Print the answer as JSON." } };
const FRESH_FLAG: OwnFlags = { fresh: { description: "Build, even if the last report is current." } };
const FLAGS: OwnFlags = { ...CONFIG_FLAGS, ...JSON_FLAG };

/** The commands that explain a build. */
export const INSPECT_COMMANDS: Record<string, Command> = {
  why: {
    operands: "<module | package>",
    summary: "Show what imports it, where it ends up, and what keeps it there.",
    flags: { ...FLAGS, ...FRESH_FLAG },
  },
  explain: {
    operands: "<file>",
    summary: "Follow one file through resolving, rules, loaders and code generation.",
    flags: FLAGS,
  },
  trace: {
    summary: "Build, and show the time by phase, plugin and loader, and the cache's misses.",
    flags: {
      ...FLAGS,
      out: { value: "<file>", description: "The trace file for Perfetto: bundler-trace.json unless given." },
    },
  },
  check: {
    summary: "Find packages that are bundled twice, and import or require cycles that break.",
    flags: { ...FLAGS, "fail-on-warnings": { description: "Exit with 1 if it finds any." } },
  },
  analyze: {
    summary: "Write a page that shows what the output is made of.",
    aliases: ["analyse"],
    flags: {
      ...CONFIG_FLAGS,
      ...FRESH_FLAG,
      json: { short: "j", description: "Print the report in place of writing the page." },
      out: { value: "<file>", description: "The page: bundler-analysis.html unless given." },
      report: { value: "<file>", description: "Save the report too, for bundler diff." },
    },
  },
  diff: {
    operands: "<before> <after>",
    summary: "Compare two saved reports: what grew, and why file names changed.",
    flags: {
      ...JSON_FLAG,
      budget: {
        value: "<size>",
        description: "Exit with 1 if the gzipped total grew by more, such as 10kB or 5%.",
      },
    },
  },
};
