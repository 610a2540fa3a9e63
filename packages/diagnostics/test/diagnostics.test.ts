import { createRandom } from "../../../e2e/fuzz/random";
import { LineIndex, codeFrame, didYouMean, findPlace, formatReport, parseJson } from "../src";

test("offsets become lines and columns, whatever ends the lines", () => {
  const lines = new LineIndex("one\r\ntwo\nthree");
  expect(lines.locationOf([6, 11])).toEqual({ start: { line: 2, column: 1 }, end: { line: 3, column: 2 } });
  expect(lines.line(1)).toBe("one");
});

test("a frame marks the range under its line", () => {
  const place = findPlace({ text: "let a;\nlet price = 1;", range: [11, 16] });
  expect(
    codeFrame(place)
      .split("\n")
      .map((line) => line.trim()),
  ).toEqual(["2 | let price = 1;", "|     ^^^^^"]);
});

test("a frame of a very long line shows only the part around the place", () => {
  const text = `${"a,".repeat(50_000)}HERE${",b".repeat(50_000)}`;
  const [line, marker] = codeFrame(findPlace({ text, range: [100_000, 100_004] })).split("\n");
  expect(line.length).toBeLessThan(300);
  expect(line.indexOf("HERE")).toBe(marker.indexOf("^^^^"));
});

test("a place is found through a source map, unless the map is broken", () => {
  const map = {
    version: 3,
    sources: ["a.ts"],
    sourcesContent: ["\n\nlet x: T;"],
    names: [],
    mappings: "AAEA",
  };
  const spot = { text: "var x;", range: [0, 3] };
  expect(findPlace({ ...spot, map })).toMatchObject({ source: "a.ts", line: 3, lineText: "let x: T;" });
  expect(findPlace({ ...spot, map: "{" })).toMatchObject({ line: 1, lineText: "var x;" });
});

test("a report has the code, the place, the message and the hint", () => {
  const report = {
    severity: "error",
    code: "missing-export",
    where: "a.js:1:1",
    message: "No x.",
    hint: "Add it.",
  };
  expect(formatReport(report)).toBe("error[missing-export] a.js:1:1\n  No x. Add it.");
});

test("only a near name is suggested", () => {
  expect(didYouMean("formatPrize", ["parse", "formatPrice"])).toBe("formatPrice");
  expect(didYouMean("formatPrize", ["parse"])).toBeUndefined();
});

describe("parseJson", () => {
  const faultIn = (text) => {
    try {
      parseJson(text);
    } catch (error) {
      return error;
    }
  };

  test.each([
    ['{"a":1,}', 6, "a comma before the closing bracket"],
    ["[1 2]", 3, 'expected "," or "]"'],
    ["{a:1}", 1, "a property name in double quotes"],
    ['{"a" 1}', 5, 'expected ":"'],
    [String.raw`"C:\dir"`, 3, "an unknown escape"],
    ['"open\n"', 5, "closing quote"],
    ["// note\n1", 0, "expected a value"],
    ["[[], {}] x", 9, "expected the end"],
    ["", 0, "found the end"],
  ])("finds the fault in %j", (text, offset, problem) => {
    expect(faultIn(text)).toMatchObject({ code: "invalid-json", range: [offset, offset + 1] });
    expect(faultIn(text).message).toContain(problem);
  });

  test("puts the fault of damaged JSON no earlier than the token before the damage", () => {
    const valid = JSON.stringify({ a: [1, -2.5e3, true, null, { b: 'x"\n' }, [], {}], "": "é" }, null, 1);
    const random = createRandom(1);
    let faults = 0;
    for (let round = 0; round < 3000; round++) {
      const at = random.between(0, valid.length - 1);
      const fault = faultIn(
        valid.slice(0, at) + random.pick([...'{}[]",:\\0e-x ', ""]) + valid.slice(at + 1),
      );
      if (!fault) continue;
      faults++;
      expect(fault.code).toBe("invalid-json");
      expect(fault.range[0]).toBeGreaterThan(at - 8);
    }
    expect(faults).toBeGreaterThan(1000);
  });
});
