"use strict";

// node bench/reasons/run.js [workload]
// Profiles a production build, and prints the share of its main thread's work that records reasons for `bundler why`.

const fs = require("node:fs");
const { Session } = require("node:inspector/promises");
const os = require("node:os");
const path = require("node:path");
const { promisify } = require("node:util");
const { writeWorkload } = require("../builds/workloads");
const { entryOf, installPeers } = require("../peers");

const RECORDERS = new Set(["addReason", "recordReason", "recordObstacle", "getOptimizationBailout"]);

async function profileBuild(context) {
  const bundle = promisify(require(entryOf("bundler")));
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.setSamplingInterval", { interval: 250 });
  await session.post("Profiler.start");
  const output = { path: path.join(context, "dist") };
  const stats = await bundle({ mode: "production", target: "node", context, entry: "./index.js", output });
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  return (await session.post("Profiler.stop")).profile;
}

function samplesUnder(nodes, isRoot) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const inside = new Set(nodes.filter(({ callFrame }) => isRoot(callFrame.functionName)));
  for (const node of inside) for (const id of node.children ?? []) inside.add(byId.get(id));
  return [...inside].reduce((sum, { hitCount }) => sum + hitCount, 0);
}

async function main(workload = "app10k") {
  installPeers();
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "bundler-reasons-")));
  process.on("exit", () => fs.rmSync(home, { recursive: true, force: true }));
  writeWorkload(workload, path.join(home, workload));
  const { nodes } = await profileBuild(path.join(home, workload));
  const busy =
    samplesUnder(nodes, (name) => name === "(root)") - samplesUnder(nodes, (name) => name === "(idle)");
  const recording = samplesUnder(nodes, (name) => RECORDERS.has(name));
  console.log(
    `${workload}: ${recording} of ${busy} samples record reasons (${((100 * recording) / busy).toFixed(2)}%)`,
  );
}

void main(process.argv[2]);
