import { createInfrastructureLog, Logger } from "../src";

function printed(options, log: (logger: Logger) => void) {
  let text = "";
  const stream = { write: (piece) => (text += piece) };
  log(new Logger("Plugin", createInfrastructureLog({ stream, appendOnly: true, ...options })));
  return text.match(/\[Plugin] \w+/g) ?? [];
}

test.each([
  [{ level: "none" }, []],
  [{ level: "warn" }, ["error", "warn"]],
  [{}, ["error", "warn", "info"]],
  [{ level: "error", debug: /^Plug/ }, ["error", "warn", "info", "log", "debug"]],
  [{ level: "error", debug: "Other" }, ["error"]],
])("%j shows %j", (options, shown) => {
  const lines = printed(options, (logger) => {
    for (const type of ["error", "warn", "info", "log", "debug"]) logger[type](type);
  });
  expect(lines).toEqual(shown.map((type) => `[Plugin] ${type}`));
});

test("a name is worked out with the first message", () => {
  const [name, sink] = [jest.fn(() => "Late"), jest.fn()];
  const logger = new Logger(name, sink).getChildLogger("child");
  expect(name).not.toHaveBeenCalled();
  logger.assert(false, "broken");
  expect(sink.mock.calls).toEqual([["Late/child", "error", ["broken"]]]);
});

test("ending a timer that never began is an error", () => {
  expect(() => new Logger("Plugin", () => {}).timeEnd("parse")).toThrow('No timer "parse"');
});
