import { Diagnostic } from "@bundler/diagnostics";

export function invalidRule(path: string, problem: string, hint?: string): Diagnostic {
  const place = path.replace(/^ruleSet\[0]\.rules/, "module.defaultRules").replace(/^ruleSet\[1]/, "module");
  return new Diagnostic(`${place} ${problem}.${hint ? ` ${hint}` : ""}`, { code: "invalid-rule" });
}
