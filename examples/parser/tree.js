const { readFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { outline } = require("@bundler/parser");

/** Prints a file with its exports, and under it the files that it requests by their relative paths. */
function printTree(file, label, indent, seen) {
  if (seen.has(file)) return console.log(`${indent}${label} (see above)`);
  seen.add(file);
  const { imports, exports, splitPoints } = outline(readFileSync(file, "utf8"));
  console.log(`${indent}${label}: exports ${exports.map(({ name }) => name).join(", ") || "nothing"}`);

  const lazy = splitPoints.flatMap(({ requests, loc }) =>
    requests.map((request) => ({ request, loc, note: ", lazy" })),
  );
  for (const { request, loc, note = "" } of [...imports, ...lazy]) {
    const inner = `${request ?? "a computed request"} (line ${loc.start.line}${note})`;
    if (request?.startsWith(".")) printTree(join(dirname(file), request), inner, `${indent}  `, seen);
    else console.log(`${indent}  ${inner}`);
  }
}

printTree(join(process.argv[2]), process.argv[2], "", new Set());
