"use strict";

// node bench/builds/run.js [--tools bundler,bundler-native,webpack,rspack] [--runs 3] [workload-kind…]
// Prints a Markdown table. docs/performance.md describes the scenarios.

const { execFileSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { parseArgs } = require("node:util");
const { gzipSync } = require("node:zlib");
const { TOOLS, entryOf, installPeers } = require("../peers");
const { WORKLOADS, writeWorkload } = require("./workloads");

/** `bundler-native` has the `native` option on. */
const ALL_TOOLS = TOOLS.toSpliced(1, 0, "bundler-native");
const KINDS = ["dev", "prod", "warm", "rebuild"];
const USUAL =
  `usual1k-dev usual1k-prod usual1k-rebuild tiny-dev app1k-dev app10k-dev three10-dev app1k-prod app10k-prod three10-prod
  tsx1k-dev tsx1k-prod app10k-warm app1k-rebuild app10k-rebuild`.split(/\s+/);

function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { tools: { type: "string", default: ALL_TOOLS.join() }, runs: { type: "string", default: "3" } },
  });
  const tools = values.tools.split(",");
  const scenarios = positionals.length > 0 ? positionals : USUAL;
  const unknown =
    tools.find((tool) => !ALL_TOOLS.includes(tool)) ?? scenarios.find((name) => !isScenario(name));
  if (unknown || !(values.runs > 0)) {
    console.error(
      `Can't run "${unknown ?? values.runs}". The tools are ${ALL_TOOLS.join(", ")}. A scenario is`,
    );
    console.error(`one of ${Object.keys(WORKLOADS).join(", ")}, a dash, and one of ${KINDS.join(", ")}.`);
    process.exit(2);
  }

  installPeers();
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "bundler-builds-")));
  process.on("exit", () => fs.rmSync(home, { recursive: true, force: true }));
  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}\n`);
  console.log(`| scenario | tool | ms | over ${tools[0]}'s | peak MB | gzipped kB |\n${"| --- ".repeat(6)}|`);
  for (const scenario of scenarios) print(scenario, compare(scenario, tools, Number(values.runs), home));
}

function isScenario(scenario) {
  const [workload, kind] = scenario.split("-");
  return (
    Object.hasOwn(WORKLOADS, workload) &&
    KINDS.includes(kind) &&
    (kind !== "rebuild" || /^(?:app|usual)/.test(workload))
  );
}

function compare(scenario, tools, runs, home) {
  const [workload, kind] = scenario.split("-");
  const project = path.join(home, workload);
  if (!fs.existsSync(project)) writeWorkload(workload, project);
  const takesPart = (tool) => tool !== "bundler-native" || workload === "usual1k";
  const contenders = tools.filter(takesPart).map((tool) => ({
    tool,
    scratch: path.join(home, `${scenario}-${tool}`),
    samples: [],
  }));
  if (kind === "warm") for (const contender of contenders) measure(contender, kind, project);
  // In turns, so that a slow minute of the machine's costs every tool alike.
  for (let left = kind === "rebuild" ? 1 : runs; left > 0; left--) {
    for (const contender of contenders) contender.samples.push(measure(contender, kind, project));
  }
  return contenders.map(({ tool, scratch, samples }) => ({
    tool,
    milliseconds: middle(samples.flatMap((sample) => sample.times)),
    megabytes: middle(samples.map((sample) => sample.megabytes)),
    kilobytes: kind === "prod" ? gzippedSize(path.join(scratch, "dist")) / 1024 : undefined,
    answer: answerOf(path.join(scratch, "dist/main.js")),
  }));
}

function measure({ tool, scratch }, kind, project) {
  if (kind !== "warm") fs.rmSync(scratch, { recursive: true, force: true });
  const command = [require.resolve("./build"), tool, entryOf(tool), kind, project, scratch];
  const began = performance.now();
  const output = execFileSync(process.execPath, command, {
    cwd: project,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const elapsed = performance.now() - began;
  const { megabytes, edits = [elapsed] } = JSON.parse(output);
  return { megabytes, times: edits };
}

function middle(numbers) {
  return numbers.sort((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

function gzippedSize(folder) {
  let size = 0;
  for (const name of fs.readdirSync(folder)) {
    if (name.endsWith(".js")) size += gzipSync(fs.readFileSync(path.join(folder, name))).length;
  }
  return size;
}

/** Runs a bundle. One that throws has no answer. */
function answerOf(bundle) {
  // React's browser build keeps a message channel open, so the process has to be ended.
  const script = `(async () => {
    const text = JSON.stringify(await require(${JSON.stringify(bundle)}).answer());
    process.stdout.write(text, () => process.exit());
  })()`;
  const run = spawnSync(process.execPath, ["--eval", script], { encoding: "utf8", maxBuffer: Infinity });
  return run.status === 0 ? run.stdout : undefined;
}

function print(scenario, results) {
  for (const { tool, milliseconds, megabytes, kilobytes } of results) {
    const ratio = (milliseconds / results[0].milliseconds).toFixed(2);
    const cells = [
      scenario,
      tool,
      milliseconds.toFixed(0),
      ratio,
      megabytes.toFixed(0),
      kilobytes?.toFixed(0) ?? "",
    ];
    console.log(`| ${cells.join(" | ")} |`);
  }
  const faults = results.flatMap(({ tool, answer }) =>
    answer === undefined ? `${tool}'s bundle throws` : [],
  );
  const answers = new Set(results.flatMap(({ answer }) => answer ?? []));
  if (answers.size > 1) faults.push("the bundles give different answers");
  for (const fault of faults) console.error(`In ${scenario}, ${fault}.`);
  if (faults.length > 0) process.exitCode = 1;
}

main();
