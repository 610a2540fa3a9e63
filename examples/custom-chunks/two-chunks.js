/** A chunk-graph builder for one entry: a chunk with what it needs at once, and another with everything else. */
function twoChunks({ entries, blockOf }) {
  if (entries.length !== 1) throw new Error("This builder takes exactly one entry.");
  const [{ name, modules: imports, runtime: runtimeName = name }] = entries;
  const runtime = [runtimeName];
  const placed = new Set();
  const splitPoints = [];

  function fill(chunk, block) {
    splitPoints.push(...(block.splitPoints ?? []));
    block.imports.forEach((module, index) => {
      // An optimiser has switched off the imports that nothing uses.
      if (placed.has(module) || block.activity?.(index, runtime) === false) return;
      placed.add(module);
      chunk.modules.push(module);
      fill(chunk, blockOf(module));
      chunk.postOrder.push(module);
    });
  }

  const empty = () => ({ runtime, modules: [], postOrder: [], splitPoints: [], children: [] });
  const entry = { ...empty(), kind: "entry", name };
  const lazy = { ...empty(), kind: "lazy", name: "lazy", splitPoints };
  fill(entry, { imports });
  // The list grows while it is walked.
  for (const splitPoint of splitPoints) fill(lazy, splitPoint);
  if (lazy.modules.length > 0) entry.children.push(lazy);
  return { chunks: [entry, ...entry.children], nameClashes: [] };
}

module.exports = { twoChunks };
