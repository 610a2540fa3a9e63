import { type Flags, getDevServerArguments } from "@bundler/config";
import { BUILD_FLAGS, CONFIG_FLAGS, ENTRIES, type OwnFlags, PROGRESS_FLAG } from "./flags/own-flags";
import type { CommandLine } from "./flags/parse";
import { INSPECT_COMMANDS } from "./inspect-commands";
import type { Terminal } from "./terminal";

export interface Invocation extends CommandLine {
  readonly name: string;
  readonly terminal: Terminal;
}

export interface Command {
  /** What follows the name, such as `<module>`. */
  readonly operands?: string;
  readonly summary: string;
  readonly aliases?: readonly string[];
  /** With `CONFIG_FLAGS` among them, the command also takes a flag for each option of the config. */
  readonly flags?: OwnFlags;
  /** Flags for the options in `devServer`. */
  serverFlags?(): Flags;
}

export const COMMANDS: Record<string, Command> = {
  build: {
    operands: ENTRIES,
    summary: "Build once. This is the default command.",
    aliases: ["bundle", "b"],
    flags: BUILD_FLAGS,
  },
  watch: {
    operands: ENTRIES,
    summary: "Build, and build again on each change.",
    aliases: ["w"],
    flags: BUILD_FLAGS,
  },
  serve: {
    operands: ENTRIES,
    summary: "Serve the build, and update the page on each change.",
    aliases: ["server", "s"],
    flags: { ...CONFIG_FLAGS, ...PROGRESS_FLAG },
    serverFlags: getDevServerArguments,
  },
  ...INSPECT_COMMANDS,
  migrate: {
    summary: "Move a project over from webpack, and compare the builds.",
    flags: {
      write: { description: "Make the changes and install. Without it, nothing is changed." },
      from: { value: "<tarball | URL>", description: "What to install, in place of the running Bundler." },
      script: { value: "<name>", description: 'The script to compare the builds of, in place of "build".' },
      compare: { description: "Compare the builds, or with --no-compare don't." },
    },
  },
  configtest: {
    operands: "[config]",
    summary: "Check a config without building.",
    aliases: ["t"],
    flags: CONFIG_FLAGS,
  },
  version: {
    summary: "Print the versions in use.",
    aliases: ["v", "info", "i"],
  },
  help: {
    operands: "[command | word]",
    summary: "Describe a command, or list the flags whose names hold a word.",
    aliases: ["h"],
  },
};

export function commandNamed(word: string): string | undefined {
  return Object.keys(COMMANDS).find((name) => name === word || COMMANDS[name].aliases?.includes(word));
}

/** Flags whose values are free words. Among those, a single letter is a value, and not short for a command. */
const WORD_LISTS = ["env", "config-name"];

/** The command may follow flags, but not as a word that the flag before it takes for a value. */
export function findCommand(args: readonly string[]): { name: string; command: Command; rest: string[] } {
  const at = args.findIndex((word, index) => !word.startsWith("-") && !isValue(args, index));
  const name = at < 0 ? undefined : commandNamed(args[at]);
  if (!name) return { name: "build", command: COMMANDS.build, rest: [...args] };
  return { name, command: COMMANDS[name], rest: args.toSpliced(at, 1) };
}

function isValue(args: readonly string[], index: number): boolean {
  const at = args.slice(0, index).findLastIndex((word) => word.startsWith("-"));
  if (at < 0 || args[at].includes("=")) return false;
  return at === index - 1 || (WORD_LISTS.includes(args[at].slice(2)) && args[index].length === 1);
}
