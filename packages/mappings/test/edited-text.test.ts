import { editText, mapAroundEdits } from "@bundler/mappings";

test("edits are made in order, and one within another is left out", () => {
  const edits = [
    { start: 4, end: 4, text: "+" },
    { start: 1, end: 2, text: "lost" },
    { start: 0, end: 3, text: "x" },
  ];
  expect(editText("abcde", edits).after).toBe("xd+e");
});

test("a tool's map is corrected for edits to its input and its output", () => {
  const input = editText("a;b", [{ start: 2, end: 2, text: "k;" }]);
  const output = editText("a\nk,b", [
    { start: 1, end: 2, text: ";" },
    { start: 2, end: 4, text: "" },
  ]);
  // `a`, then `k` and `b` on the next line. Afterwards `b` is in column 2 of both texts.
  expect(mapAroundEdits({ mappings: "AAAA;AAAE,EAAEA", names: ["b"] }, input, output)).toMatchObject({
    mappings: "AAAA,EAAEA",
    names: ["b"],
  });
});
