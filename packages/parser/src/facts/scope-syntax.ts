import type { JavascriptParser } from "../walker";
import { ScopeRecorder } from "./scope-recorder";

const NAME = "ScopeFacts";

/** Gives each module `buildInfo.scopeFacts`. Everything that needs them may ask; they are gathered once. */
export function scopeFactSyntax(parser: JavascriptParser): void {
  const { program, finish } = parser.hooks;
  if (program.taps.some(({ name }) => name === NAME)) return;
  program.tap({ name: NAME, stage: -100 }, () => {
    parser.recorder = new ScopeRecorder(parser);
  });
  finish.tap({ name: NAME, stage: -100 }, () => {
    const facts = parser.recorder?.finish();
    const { buildInfo } = parser.state.module;
    buildInfo.scopeFacts = facts;
    if (facts && !facts.usesEval) buildInfo.topLevelDeclarations = new Set(facts.bindings.keys());
  });
}
