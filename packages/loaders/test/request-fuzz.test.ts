import { createRandom } from "../../../e2e/fuzz/random";
import { parseInlineRequest, stringifyRequest } from "../src";

const random = createRandom(3);
const text = (parts, most) =>
  Array.from({ length: random.between(1, most) }, () => random.pick(parts)).join("");

test("a request that is made from its parts gives them back", () => {
  const name = () => `./${text(["a", "/", "-", "=", "ü", " ", "__proto__"], 4)}x`;
  for (let round = 0; round < 2000; round++) {
    const loaders = Array.from({ length: random.between(0, 3) }, () => ({
      loader: name(),
      options: random.chance(0.5) ? text(["a", "=", "&", "?", "{", "#"], 4) : undefined,
    }));
    const matchResource = random.chance(0.3) ? name() : undefined;
    const [prefix, resource] = [
      random.pick(["", "!", "-!", "!!"]),
      name() + random.pick(["", "?q", "#f", "\0!"]),
    ];
    const request =
      (matchResource ? `${matchResource}!=!` : "") + prefix + stringifyRequest(loaders, resource);
    expect(parseInlineRequest(request)).toEqual({ matchResource, prefix, loaders, resource });
  }
});

test("any text parses, and its resource is its end", () => {
  for (let round = 0; round < 3000; round++) {
    const request = text(["!", "!", "=", "-", "?", "#", "\0", "a", "/", "\n", "C:\\"], 10);
    expect(request.endsWith(parseInlineRequest(request).resource)).toBe(true);
  }
});

test("a very long request parses", () => {
  expect(parseInlineRequest("a".repeat(5_000_000) + "!b").resource).toBe("b");
});
