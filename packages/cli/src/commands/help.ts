import { type Flag, type Flags, getArguments } from "@bundler/config";
import { type Command, commandNamed, COMMANDS, type Invocation } from "../commands";
import { GENERAL_FLAGS, SPELLINGS } from "../flags/own-flags";
import { accepts } from "../flags/parse";
import { UsageError } from "../usage-error";

type Row = [term: string, description: string];

const COMMON_OPTIONS = ["mode", "output-path", "devtool", "target", "watch", "stats", "cache-verify"];

export async function help({ operands: [topic], terminal }: Invocation): Promise<number> {
  const name = topic && commandNamed(topic);
  const parts = name ? describeCommand(name, COMMANDS[name]) : topic ? searchFlags(topic) : overview();
  terminal.print(parts.join("\n\n"));
  return 0;
}

function overview(): string[] {
  const commands = Object.entries(COMMANDS).map(([name, { operands = "", summary }]): Row => [
    `${name} ${operands}`,
    summary,
  ]);
  return [
    "Usage: bundler [command] [flags]",
    `Commands:\n${table(commands)}`,
    ...describeFlags(COMMANDS.build),
  ];
}

function describeCommand(name: string, command: Command): string[] {
  const usage = ["Usage: bundler", name, command.operands, "[flags]"].filter(Boolean).join(" ");
  return [usage, command.summary, ...describeFlags(command)];
}

function describeFlags({ flags, serverFlags }: Command): string[] {
  const rows = Object.entries({ ...flags, ...GENERAL_FLAGS }).map(
    ([name, { short, value = "", description }]): Row => [
      `${short ? `-${short},` : "   "} --${name} ${value}`,
      description,
    ],
  );
  if (!flags?.config) return [`Flags:\n${table(rows)}`];
  const common = optionRows(getArguments(), (name) => COMMON_OPTIONS.includes(name));
  const server = optionRows(serverFlags?.() ?? {}, (name) => !name.endsWith("-reset"));
  return [
    `Flags:\n${table([...common, ...server, ...rows])}`,
    "Each option of the config has a flag too, such as --output-public-path. Try: bundler help output",
  ];
}

function searchFlags(word: string): string[] {
  const rows = optionRows(getArguments(), (name) => name.includes(word));
  if (rows.length === 0) throw new UsageError(`No command or flag has "${word}" in its name.`);
  return [table(rows)];
}

function optionRows(flags: Flags, wanted: (name: string) => boolean): Row[] {
  return Object.keys(flags)
    .filter(wanted)
    .map((name) => {
      const short = Object.keys(SPELLINGS).find((spelling) => SPELLINGS[spelling] === name);
      const flag = flags[name];
      const term = `${short ? `${short},` : "   "} --${accepts(flag, false) ? "[no-]" : ""}${name} ${placeholderOf(flag)}`;
      return [term, flag.description?.split(/(?<=\.) (?=[A-Z])|: `/)[0].replaceAll("`", "") ?? ""];
    });
}

function placeholderOf(flag: Flag): string {
  if (flag.simpleType === "boolean") return "";
  return accepts(flag, true) ? "[value]" : "<value>";
}

function table(rows: Row[]): string {
  const width = Math.min(44, Math.max(...rows.map(([term]) => term.length)));
  return rows.map(([term, description]) => `  ${term.padEnd(width)}  ${description}`).join("\n");
}
