import { columns, joinSections, section, some } from "../format";
import type { Explanation } from "./explain";

/** `--json` has every line. */
const MAX_LINES = 200;

export function formatExplanation(explanation: Explanation, width: number): string {
  const { module, type, resolving, rules, stages, dependencies, generated } = explanation;
  const last = stages.at(-1)?.source ?? "";
  const resolved = resolving && [
    `"${resolving.request}" from ${resolving.from}`,
    ...some(
      resolving.tried.map((path) => `not there: ${path}`),
      12,
    ),
    ...(resolving.manifest ? [`through ${resolving.manifest}`] : []),
    `found ${module}`,
  ];
  const requests = dependencies.map((each) => [
    `${each.line ?? ""}`,
    each.type,
    `"${each.request}"`,
    `→ ${each.module ?? "not read"}`,
  ]);
  const showsStages = stages.some(({ loader }) => loader);
  return joinSections([
    `${module} (${type})`,
    section("Resolving", resolved ?? []),
    section(
      "Rules that matched",
      rules.length > 0 ? columns(rules.map(({ path, rule }) => [path, rule])) : ["none"],
    ),
    section(
      "Native tools",
      (explanation.standIns ?? []).map(({ tool, declined }) =>
        declined ? `${tool} was kept, as ${declined}` : `${tool} was replaced`,
      ),
    ),
    ...(showsStages ? stages : []).map(({ loader, source }) =>
      section(loader ? `After ${loader}` : "The file", numbered(source)),
    ),
    section("Dependencies", columns(requests, 1)),
    ...generated.map(({ type: kind, lines }) =>
      section(
        `${showsStages ? "The last stage" : "Source"}, and generated ${kind} before hoisting and minifying`,
        sideBySide(last, lines, width - 2),
      ),
    ),
    generated.length === 0 ? "No code is generated for it: nothing that runs needs it." : "",
  ]);
}

function numbered(source: string): string[] {
  return some(
    source
      .trimEnd()
      .split(/\r?\n/)
      .map((line, at) => `${String(at + 1).padStart(4)} | ${line}`),
    MAX_LINES,
  );
}

/** Puts each generated line beside the line that it comes from. Long lines go on in the next row. */
function sideBySide(
  source: string,
  generated: Explanation["generated"][number]["lines"],
  width: number,
): string[] {
  const original = source.trimEnd().split(/\r?\n/);
  const leftWidth = Math.max(
    10,
    Math.min(
      Math.floor(width * 0.45),
      original.reduce((most, line) => Math.max(most, line.length), 0),
    ),
  );
  const rightWidth = Math.max(20, width - leftWidth - 8);
  const rows: string[] = [];
  let shown = 0;
  const addRow = (number: number | undefined, right: string): void => {
    const [a, b] = [wrap(number ? original[number - 1] : "", leftWidth), wrap(right, rightWidth)];
    for (let at = 0; at < Math.max(a.length, b.length); at++)
      rows.push(
        `${String((at === 0 && number) || "").padStart(4)} ${(a[at] ?? "").padEnd(leftWidth)} | ${b[at] ?? ""}`.trimEnd(),
      );
  };
  for (const { text, from = 0 } of generated) {
    const isNew = from > shown && from <= original.length;
    if (isNew) while (++shown < from) addRow(shown, "");
    if (isNew || text.trim()) addRow(isNew ? from : undefined, text);
  }
  while (++shown <= original.length) addRow(shown, "");
  return some(rows, MAX_LINES);
}

function wrap(text: string, width: number): string[] {
  return (
    text
      .replaceAll("\t", "  ")
      .replace("\r", "")
      .match(new RegExp(`.{1,${width}}`, "gu")) ?? [""]
  );
}
