import { readFileSync } from "node:fs";
import type { Report } from "../report";
import { STYLES } from "./styles";

/** The compiled files that run in the page, by the last part of the request for each. */
const SCRIPTS = {
  format: require.resolve("../format"),
  download: require.resolve("../answers/download"),
  graph: require.resolve("../answers/graph"),
  why: require.resolve("../answers/why"),
  elements: require.resolve("./elements"),
  tree: require.resolve("./tree"),
  treemap: require.resolve("./treemap"),
  "chunk-map": require.resolve("./chunk-map"),
  panel: require.resolve("./panel"),
  address: require.resolve("./address"),
  details: require.resolve("./details"),
  header: require.resolve("./header"),
  "package-list": require.resolve("./package-list"),
  app: require.resolve("./app"),
};

/** One HTML file that needs no network, and may use none. */
export function renderPage(report: Report): string {
  const factories = Object.entries(SCRIPTS).map(
    ([name, file]) => `"${name}"(exports, require) {\n${readFileSync(file, "utf8")}\n}`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>Bundle analysis</title>
<style>${STYLES}</style>
<body>
<script type="application/json" id="report">${JSON.stringify(report).replaceAll("<", "\\u003c")}</script>
<script>
const factories = {${factories.join(",\n")}};
const loaded = {};
function load(request) {
  const name = request.split("/").pop();
  if (!loaded[name]) factories[name]((loaded[name] = {}), load);
  return loaded[name];
}
load("app").start(JSON.parse(document.getElementById("report").textContent));
</script>
`;
}
