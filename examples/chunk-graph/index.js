const { buildChunkGraph } = require("@bundler/chunk-graph");

// What each piece needs at once, and what it may ask for later.
const game = {
  menu: { needs: ["font"], later: ["forest", "cave"] },
  forest: { needs: ["font", "hero", "trees"], later: ["boss"] },
  cave: { needs: ["hero", "rocks"], later: ["boss"] },
  boss: { needs: ["hero", "trees", "dragon"] },
};

const { chunks } = buildChunkGraph({
  entries: [{ name: "menu", modules: ["menu"] }],
  blockOf(piece) {
    const { needs = [], later = [] } = game[piece] ?? {};
    return { imports: needs, splitPoints: later.map((name) => ({ name, imports: [name] })) };
  },
});

// Both ways to the boss have loaded the hero, but only one has loaded the trees.
for (const { name, modules } of chunks) console.log(`${name}: ${modules.join(" ")}`);
