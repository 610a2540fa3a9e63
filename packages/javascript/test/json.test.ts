import { build } from "@bundler/testing";

const DATA = JSON.stringify({
  kept: { inner: "KEPT", unread: "DROPPED" },
  unread: "DROPPED",
  list: ["DROPPED", "second", "DROPPED"],
  whole: { a: "it's \\ \u2028", b: [1] },
});

describe.each([true, false])("with concatenateModules: %s", (concatenateModules) => {
  const config = { mode: "production", optimization: { concatenateModules, minimize: false } };

  test.each(['import data from "./data.json";', 'const data = require("./data.json");'])(
    "only what is read is kept after: %s",
    async (statement) => {
      const index = `${statement} console.log(data.kept.inner, data.list[1], JSON.stringify(data.whole), data.none);`;
      const result = await build({ "data.json": DATA, "index.js": index }, config);
      expect(result.run()).toBe(`KEPT second ${JSON.stringify(JSON.parse(DATA).whole)} undefined`);
      expect(result.read()).not.toContain("DROPPED");
    },
  );

  test("a member that a value inherits sees all of it", async () => {
    const index = `import data from "./data.json";
      console.log(data.list.length, data.list.includes("second"), data.kept.hasOwnProperty("unread"), data.hasOwnProperty("unread"));`;
    expect((await build({ "data.json": DATA, "index.js": index }, config)).run()).toBe("3 true true true");
  });

  test("a file may hold any value", async () => {
    const values = ["null", "0", '"text"', "false", "[]"];
    const files = Object.fromEntries(values.map((text, index) => [`${index}.json`, text]));
    const lines = values.map(
      (_, at) => `import v${at} from "./${at}.json"; console.log(JSON.stringify(v${at}));`,
    );
    expect((await build({ ...files, "index.js": lines.join("\n") }, config)).run()).toBe(values.join("\n"));
  });
});

test("a rule can give the function that parses", async () => {
  const rules = [{ test: /\.list$/, type: "json", parser: { parse: (text) => text.split(",") } }];
  const files = { "index.js": 'console.log(require("./a.list")[1]);', "a.list": "x,y" };
  expect((await build(files, { module: { rules } })).run()).toBe("y");
});
