import { type Flag, type Flags, getArguments } from "@bundler/config";
import { didYouMean } from "@bundler/diagnostics";
import type { Command } from "../commands";
import { UsageError } from "../usage-error";
import { ENTRIES, GENERAL_FLAGS, type OwnFlags, SPELLINGS } from "./own-flags";

export type Value = string | boolean | (string | boolean)[];
export type Values = Record<string, Value | undefined>;

/** Values for options, with the flags that say where each goes. */
export interface Overrides {
  readonly flags: Flags;
  readonly values: Values;
}

export interface CommandLine {
  readonly operands: string[];
  /** The values of the command's own flags. */
  readonly values: Values;
  readonly options: Overrides;
  readonly serverOptions: Overrides;
}

/** How one flag is read, and where its value is kept. */
interface Grammar {
  readonly name: string;
  readonly takes: "nothing" | "optional" | "required";
  readonly negatable: boolean;
  readonly multiple: boolean;
  readonly into: Values;
}

export function parseCommandLine(args: readonly string[], command: Command): CommandLine {
  const vocabulary = new Vocabulary(command);
  const { operands } = vocabulary.line;
  const queue = [...args];
  const nextIsValue = () => queue.length > 0 && !isFlag(queue[0]);
  for (let word = queue.shift(); word !== undefined; word = queue.shift()) {
    if (word === "--") operands.push(...queue.splice(0));
    else if (!isFlag(word)) operands.push(word);
    else {
      const [spelling, attached] = splitFlag(word);
      const { grammar, negated } = vocabulary.lookUp(spelling);
      if (attached !== undefined) store(grammar, readAttached(grammar, spelling, attached, negated));
      else if (negated) store(grammar, false);
      else if (grammar.takes === "nothing" || (grammar.takes === "optional" && !nextIsValue()))
        store(grammar, true);
      else if (!nextIsValue()) throw new UsageError(`${spelling} needs a value.`);
      else {
        // `--env a b` has two values, except where the command still lacks its operand.
        const lacksOperand = command.operands && command.operands !== ENTRIES && operands.length === 0;
        do store(grammar, queue.shift() as string);
        while (grammar.multiple && !lacksOperand && nextIsValue());
      }
    }
  }
  return vocabulary.line;
}

/** The texts that were given for a flag. */
export function listOf(value: Value | undefined): string[] {
  return [value ?? []].flat().map(String);
}

function isFlag(word: string): boolean {
  return /^-[^\d.]/.test(word);
}

function splitFlag(word: string): [spelling: string, value?: string] {
  const at = word.indexOf("=");
  return at < 0 ? [word] : [word.slice(0, at), word.slice(at + 1)];
}

function readAttached(
  { takes }: Grammar,
  spelling: string,
  text: string,
  negated: boolean,
): string | boolean {
  if (!negated && takes !== "nothing") return text;
  if (!negated && (text === "true" || text === "false")) return text === "true";
  throw new UsageError(`${spelling} takes no value, but has "${text}".`);
}

function store({ name, multiple, into }: Grammar, value: string | boolean): void {
  const earlier = into[name];
  into[name] = multiple && earlier !== undefined ? [earlier, value].flat() : value;
}

/** The flags that a command knows. Those of the config are derived only once one is needed. */
class Vocabulary {
  readonly line: CommandLine = {
    operands: [],
    values: {},
    options: { flags: {}, values: {} },
    serverOptions: { flags: {}, values: {} },
  };
  private readonly own: OwnFlags;
  private derived: [Flags, Overrides][] | undefined;

  constructor(private readonly command: Command) {
    this.own = { ...command.flags, ...GENERAL_FLAGS };
  }

  lookUp(spelling: string): { grammar: Grammar; negated: boolean } {
    const short = Object.keys(this.own).find((name) => `-${this.own[name].short ?? `-${name}`}` === spelling);
    const name = short ?? SPELLINGS[spelling] ?? spelling.replace(/^--/, "");
    const grammar = this.grammarOf(name);
    if (grammar) return { grammar, negated: false };
    const positive = name.startsWith("no-") ? this.grammarOf(name.slice(3)) : undefined;
    if (positive?.negatable) return { grammar: positive, negated: true };
    if (positive) throw new UsageError(`--${positive.name} can't be turned off.`);
    const names = [this.own, ...this.optionFlags().map(([flags]) => flags)].flatMap(Object.keys);
    const dashed = name
      .replace(/^-/, "")
      .replace(/\.|(?=[A-Z])/g, "-")
      .toLowerCase();
    const nearest = names.includes(dashed) ? dashed : didYouMean(dashed, names);
    const hint = nearest ? `Did you mean --${nearest}?` : "bundler help lists the flags.";
    throw new UsageError(`There is no flag ${spelling}.`, hint);
  }

  private grammarOf(name: string): Grammar | undefined {
    if (Object.hasOwn(this.own, name)) {
      const { value, multiple = false } = this.own[name];
      const takes = value === undefined ? "nothing" : value.startsWith("[") ? "optional" : "required";
      return { name, takes, multiple, negatable: takes !== "required", into: this.line.values };
    }
    for (const [flags, overrides] of this.optionFlags()) {
      if (!Object.hasOwn(flags, name)) continue;
      const flag = (overrides.flags[name] = flags[name]);
      const takes = flag.simpleType === "boolean" ? "nothing" : accepts(flag, true) ? "optional" : "required";
      return {
        name,
        takes,
        multiple: flag.multiple,
        negatable: accepts(flag, false),
        into: overrides.values,
      };
    }
    return undefined;
  }

  private optionFlags(): [Flags, Overrides][] {
    this.derived ??= [
      [this.command.serverFlags?.() ?? {}, this.line.serverOptions],
      [this.own.config ? getArguments() : {}, this.line.options],
    ];
    return this.derived;
  }
}

export function accepts({ configs }: Flag, value: boolean): boolean {
  return configs.some(({ type, values }) => type === "boolean" || values?.includes(value));
}
