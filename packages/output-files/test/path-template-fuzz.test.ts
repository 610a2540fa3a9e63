import { createRandom } from "../../../e2e/fuzz/random";
import { interpolatePath } from "../src";

const PARTS =
  "[ [ ] ] : \\ 8 0 name id ext hash contenthash fullhash __proto__ constructor toString $& . / é".split(" ");

test("any name template is filled in or refused by name, and values stay text", () => {
  const random = createRandom(4);
  const data = { hash: "HASH", chunk: { id: 1, name: "$'[id]", contentHash: {} } };
  let filled = 0;
  for (let round = 0; round < 20_000; round++) {
    const template = Array.from({ length: random.between(1, 8) }, () => random.pick(PARTS)).join("");
    let name;
    try {
      name = interpolatePath(template, data, {});
    } catch (error) {
      name = error.message.includes(`"${template}"`) ? template : String(error);
    }
    if (name !== template) filled++;
    if (/Error|undefined|null|NaN|function|\[object/.test(name)) throw new Error(`${template} gave ${name}`);
  }
  expect(filled).toBeGreaterThan(10);
  expect(interpolatePath("[name].[\\id\\].[constructor]", data)).toBe("$'[id].[id].[constructor]");
});
