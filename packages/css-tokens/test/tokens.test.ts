import { BLOCK, COMMENT, STRING, Tokens, URL } from "@bundler/css-tokens";

test("the tokens together are the text", () => {
  const text = `/* a */ @media (width>1px) { a[b="}"] { c: url(d\\).png) 1.5em #fff } }`;
  const tokens = new Tokens(text);
  expect(tokens.kinds.map((_, token) => tokens.slice(token)).join("")).toBe(text);
});

test.each([
  [`"a\\41 b"`, STRING, "aAb"],
  ["url( a\\).png )", URL, "a).png"],
])("%s is one token, whose value has no escapes", (text, kind, value) => {
  const tokens = new Tokens(text);
  expect([tokens.kinds, tokens.value(0)]).toEqual([[kind], value]);
});

test("a brace in a string or a comment closes nothing", () => {
  const tokens = new Tokens(`{"}"/*}*/}`);
  expect(tokens.kinds.slice(0, 3)).toEqual([BLOCK, STRING, COMMENT]);
  expect(tokens.partners[0]).toBe(3);
});

test("says what an unfinished sheet lacks", () => {
  expect(new Tokens("a{b:c(").unclosed?.closers).toBe(")}");
});
