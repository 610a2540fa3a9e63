import { useCodeCache } from "@bundler/code-cache";

useCodeCache(module);

import { workerData, type MessagePort } from "node:worker_threads";
import { encode, type Encoded } from "@bundler/codec";
import { Module } from "@bundler/module-graph";
import { JavascriptParser } from "@bundler/parser";
import { readPlainText } from "@bundler/resolver";
import { factsOf, type ModuleFacts } from "./facts";
import { claim, type BatchMessage, type ResultMessage, type Task } from "./protocol";

/** The main thread can follow a module's imports only once it has the facts, so large files are reported early. */
const REPORT_AFTER_CHARACTERS = 100_000;

/** Stands in for the main thread's module. */
class ParsedModule extends Module {
  readonly resource: string;

  constructor(task: Task) {
    super(task.type, task.context, task.layer);
    this.resource = task.resource;
  }
}

const port = workerData as MessagePort;
const parsers: JavascriptParser[] = [];

port.on("message", ({ id, recipes, tasks, claims }: BatchMessage) => {
  for (const recipe of recipes) parsers.push(JavascriptParser.fromRecipe(recipe));
  let done = new Map<number, ModuleFacts | undefined>();
  let characters = 0;
  for (const [index, task] of tasks.entries()) {
    if (!claim(claims, index)) continue;
    const facts = parseFile(task);
    done.set(index, facts);
    characters += facts?.text.length ?? 0;
    if (characters < REPORT_AFTER_CHARACTERS) continue;
    report(id, done);
    [done, characters] = [new Map(), 0];
  }
  if (done.size > 0) report(id, done);
});

/** Whatever goes wrong is left to the main thread, which meets it again and is the one place that words errors. */
function parseFile(task: Task): ModuleFacts | undefined {
  try {
    const text = readPlainText(task.path);
    if (text === undefined) return undefined;
    const module = new ParsedModule(task);
    parsers[task.parser].parse(text, { module, current: module, source: text });
    return factsOf(module, text);
  } catch {
    return undefined;
  }
}

function report(id: number, done: Map<number, ModuleFacts | undefined>): void {
  let facts: Encoded;
  try {
    facts = encode([...done.values()]);
  } catch {
    facts = encode([]);
  }
  port.postMessage({ id, indices: [...done.keys()], facts } satisfies ResultMessage, [
    facts.tape.buffer as ArrayBuffer,
  ]);
}
