import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import {
  decodeText,
  InputFiles,
  missingLoader,
  missingModule,
  ResolverFactory,
  unhandledScheme,
} from "../src";

const root = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "resolver-")));
const FILES = {
  "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
  "lib/Button.js": "",
  "lib/money.js": "",
  "node_modules/left-pad/util.js": "",
  "node_modules/css-loader/index.js": "",
  "node_modules/closed/package.json": '{ "exports": "./index.js" }',
  "node_modules/broken/package.json": '{\n  "main": "a",\n}',
  "utf16.txt": Buffer.from("\uFEFFé", "utf16le"),
  "plain.txt": "\uFEFFé",
};
const resolverWith = (options = {}) =>
  new ResolverFactory(new InputFiles()).get("normal", { extensions: [".js"], ...options });

beforeAll(() => {
  for (const [name, content] of Object.entries(FILES)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
});
afterAll(() => fs.rmSync(root, { recursive: true }));

test.each([
  ["./lib/mony", 'Did you mean "./lib/money"?', {}],
  ["./lbi/money.js", 'Did you mean "./lib/money.js"?', {}],
  [
    "./lib/BUTTON",
    'The file is named "./lib/Button.js": upper and lower case must match.',
    { extensions: [".ts"] },
  ],
  ["./lib", '"./lib" is a folder with no index or main file.', {}],
  ["./lib/money", 'Did you mean "./lib/money.js"? In an ES module', { fullySpecified: true }],
  ["lib/money", 'Did you mean "./lib/money"? Without "./"', {}],
  ["fs", '"fs" is part of Node', {}],
  ["left-pda/util", 'Did you mean "left-pad/util"?', {}],
  ["left-pad/utl", 'Did you mean "left-pad/util"?', {}],
  ["absent", 'Is the package "absent" installed?', {}],
  [
    "~/mony",
    'It leads to "./lib/mony", which doesn\'t exist. Did you mean "./lib/money"?',
    { alias: { "~": path.join(root, "lib") } },
  ],
  ["@/money", '"@/*" is an alias in tsconfig.json, whose paths are not followed', {}],
  ["closed/inner", '"./inner" is not exported', {}],
  ["broken", `package.json:`, {}],
])("%s is explained with: %s", async (request, text, options) => {
  const resolver = resolverWith(options);
  const failure = await new Promise<any>((done) => resolver.resolve({}, root, request, {}, done));
  const { message, hint, code } = missingModule(request, resolver, root, failure);
  expect([code, `${message} ${hint}`]).toEqual(["missing-module", expect.stringContaining(text)]);
});

test("a loader needs its whole name, and a scheme needs a plugin or a target", () => {
  expect(missingLoader("css", resolverWith(), root, null).hint).toContain('whole name, "css-loader"');
  expect(unhandledScheme("node", "node:fs").hint).toContain('`target: "node"`');
  expect(unhandledScheme("ftp", "ftp://a").hint).toContain("a plugin that reads this scheme");
});

test.each([
  [Buffer.from("\uFEFFé"), { text: "é" }],
  [Buffer.from("\uFEFFé", "utf16le").swap16(), { text: "é" }],
  [Buffer.concat([Buffer.from("\uFFFDa"), Buffer.of(0xe9)]), { text: "\uFFFDa\uFFFD", invalidAt: 2 }],
  ["\uFEFFé", { text: "é" }],
])("the bytes %j are read as %j", (content, expected) => {
  expect(decodeText(content)).toEqual(expected);
});

test("only a file of UTF-8 is read by the short cut", () => {
  const read = (name) => new InputFiles().readPlainText(path.join(root, name));
  expect(["plain.txt", "utf16.txt", "none.txt"].map(read)).toEqual(["é", undefined, undefined]);
});
