import { getArguments, normalize, validate } from "@bundler/config";
import { run } from "../src";
import { COMMANDS, findCommand } from "../src/commands";
import { parseEnv } from "../src/flags/env";
import { withOverrides } from "../src/flags/override";
import { listOf, parseCommandLine } from "../src/flags/parse";
import { UsageError } from "../src/usage-error";

const configFor = (line: string, config = {}) =>
  withOverrides(config, parseCommandLine(line.split(" "), COMMANDS.build).options);

async function printed(...args: string[]) {
  let text = "";
  const stream = { write: (more: string) => (text += more) };
  return { code: await run(args, { stdout: stream, stderr: stream }), text };
}

test.each([
  ["--bail --no-optimization-minimize", { bail: true, optimization: { minimize: false } }],
  ["--bail=false", { bail: false }],
  ["--watch-options-poll 5 --stats", { watchOptions: { poll: 5 }, stats: true }],
  ["--resolve-extensions .a .b", { resolve: { extensions: [".a", ".b"] } }],
  ["--name a --name b", { name: "b" }],
  ["-d source-map -w", { devtool: "source-map", watch: true }],
])("reads %s", (line, expected) => {
  expect(configFor(line)).toEqual(expected);
});

test("the command may follow flags, but is never a flag's value", () => {
  expect(findCommand(["--mode", "none", "watch"])).toMatchObject({ name: "watch", rest: ["--mode", "none"] });
  expect(findCommand(["--name", "watch"]).name).toBe("build");
});

test.each([
  [["--mdoe", "none"], "Did you mean --mode?"],
  [["--output.publicPath", "/"], "Did you mean --output-public-path?"],
  [["--mode", "prodution"], 'Did you mean "production"?'],
  [["--mode"], "--mode needs a value."],
  [["--no-mode"], "--mode can't be turned off."],
  [["--parallelism", "many"], "must be a number"],
  [["--config", "nowhere.js"], "There is no config file"],
  [["--env", "__proto__.x=1"], 'can\'t use "__proto__"'],
  [["biuld"], 'Did you mean "bundler build"?'],
])("%j exits with 2", async (args, message) => {
  expect(await printed(...args)).toEqual({ code: 2, text: expect.stringContaining(message) });
});

test("help lists every command, and finds flags", async () => {
  const { text } = await printed("--help");
  for (const name of Object.keys(COMMANDS)) expect(text).toMatch(new RegExp(`^  ${name} `, "m"));
  expect((await printed("watch", "-h")).text).toContain("Usage: bundler watch");
  expect((await printed("help", "public-path")).text).toContain("--output-public-path");
  expect((await printed("-v")).text).toMatch(/^bundler \d+\.\d+/);
});

test("any command line gives a config or a clear error, and reaches no prototype", () => {
  let seed = 1;
  const pick = <T>(items: T[]) => items[(seed = (seed * 48271) % 2147483647) % items.length];
  const odd = [
    "__proto__",
    "constructor",
    "toString",
    "constructor.prototype.x=1",
    "a.__proto__.x",
    "toString.x=1",
    "",
    "-",
    "=",
  ];
  const words = [...odd, "1", "-1", "true", "false", "/a/", "/(/", "x", "..."];
  const names = Object.keys(getArguments());
  const flag = () => pick([() => pick(names), () => pick(names), () => pick(odd), () => "env"])();
  const word = () =>
    pick([
      () => `--${flag()}`,
      () => `--no-${flag()}`,
      () => `--${flag()}=${pick(words)}`,
      () => `--${flag()}=${pick(words)}`,
      () => pick(words),
    ])();
  const prototypes = () =>
    [Object.prototype, Array.prototype, Object.prototype.toString].map(Reflect.ownKeys);
  const before = prototypes();
  let accepted = 0;
  for (let round = 0; round < 300; round++) {
    try {
      const line = parseCommandLine(Array.from({ length: pick([1, 2, 3]) }, word), COMMANDS.build);
      parseEnv(listOf(line.values.env));
      const config = withOverrides({}, line.options);
      validate(config);
      normalize(config as never);
      accepted++;
    } catch (error) {
      if (!(error instanceof UsageError) && error.name !== "ValidationError") throw error;
    }
  }
  expect(accepted).toBeGreaterThan(20);
  expect(prototypes()).toEqual(before);
});
