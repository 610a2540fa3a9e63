export const STYLES = `
:root {
  color-scheme: light dark;
  --page: #fff;
  --side: #f6f7f9;
  --ink: #1b1f27;
  --soft: #596273;
  --line: #d9dde4;
  --accent: #2257d6;
  --warning: #b3261e;
  --tone: 90%;
  --step: -5%;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #14171c;
    --side: #1c2027;
    --ink: #e7eaf0;
    --soft: #a0a9b8;
    --line: #343b47;
    --accent: #86abff;
    --warning: #ff9b93;
    --tone: 17%;
    --step: 4%;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body {
  margin: 0;
  height: 100vh;
  display: grid;
  grid: auto minmax(0, 1fr) / minmax(0, 1fr) 420px;
  font: 14px/1.45 system-ui, sans-serif;
  color: var(--ink);
  background: var(--page);
}
button, input, select { font: inherit; color: inherit; }
button { cursor: pointer; background: none; border: 0; padding: 0; text-align: left; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

header {
  grid-column: 1 / -1;
  display: flex;
  flex-wrap: wrap;
  gap: 8px 16px;
  align-items: center;
  padding: 10px 16px;
  border-bottom: 1px solid var(--line);
}
h1 { font-size: 16px; margin: 0; }
.soft { color: var(--soft); }
.totals { margin-right: auto; }
.choice { display: flex; border: 1px solid var(--line); border-radius: 6px; overflow: hidden; }
.choice button { padding: 5px 12px; }
.choice [aria-pressed="true"] { background: var(--accent); color: var(--page); }
.choice [aria-pressed="true"]:focus-visible { outline-color: var(--ink); }
input, select {
  padding: 5px 10px;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--page);
}
input { flex: 1 1 240px; min-width: 0; max-width: 388px; }
.notice { flex: 0 0 100%; min-width: 0; padding: 8px 12px; border: 1px solid var(--warning); border-radius: 6px; }
.notice summary, .warning { color: var(--warning); font-weight: 600; }
.notice pre { max-height: 30vh; margin: 8px 0 0; overflow: auto; }
summary { cursor: pointer; }

main { display: flex; flex-direction: column; min-height: 0; padding: 0 12px 12px; }
nav { padding: 8px 4px; white-space: nowrap; overflow-x: auto; flex: none; }
nav button { color: var(--accent); }
nav button:last-child { color: inherit; font-weight: 600; }
nav button + button::before { content: "›"; margin: 0 7px; color: var(--soft); font-weight: 400; }
.treemap { position: relative; flex: 1; overflow: hidden; }
.cell {
  position: absolute;
  overflow: hidden;
  padding: 1px 5px;
  border: 1px solid var(--page);
  border-radius: 4px;
  font-size: 12px;
  line-height: 17px;
  white-space: nowrap;
  text-overflow: ellipsis;
  display: flex;
  flex-direction: column;
  background: hsl(var(--hue) var(--chroma, 58%) calc(var(--tone) + var(--depth) * var(--step)));
}
.cell span { overflow: hidden; text-overflow: ellipsis; max-width: 100%; flex: none; }
.cell.group span { font-weight: 600; }
.cell small { font-size: 11px; font-weight: 400; opacity: 0.8; }
.cell.bare { padding: 0; border-radius: 2px; }
.cell.dim { --chroma: 0%; color: var(--soft); }
.cell:hover { border-color: var(--ink); }
.cell.selected { border: 2px solid var(--ink); }

.chunks { flex: 1; overflow: auto; }
.chunk-map { position: relative; margin-top: 12px; }
.chunk-map svg { position: absolute; inset: 0; width: 100%; height: 100%; }
.chunk-map path { fill: none; stroke: var(--line); }
.chunk-map path.near { stroke: var(--accent); stroke-width: 1.5; }
.chunk {
  position: absolute;
  padding: 3px 8px;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--side);
  font-size: 12px;
}
.chunk span { display: block; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.chunk span:first-child { font-weight: 600; }
.chunk.initial { border-color: var(--accent); }
.chunk.along { background: color-mix(in srgb, var(--accent) 14%, var(--side)); }
.chunk.selected { outline: 2px solid var(--ink); }

.packages { flex: 1; overflow: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 6px 8px; border-bottom: 1px solid var(--line); text-align: right; white-space: nowrap; }
th { position: sticky; top: 0; padding-top: 12px; background: var(--page); }
th[aria-sort="ascending"] button::after { content: " ↑"; }
th[aria-sort="descending"] button::after { content: " ↓"; }
.name { width: 100%; text-align: left; white-space: normal; overflow-wrap: anywhere; }
td.name button { width: 100%; }
td.name button:hover, tr.current { color: var(--accent); }
tbody tr, .row {
  background: linear-gradient(to right, color-mix(in srgb, var(--accent) 14%, transparent) var(--share), transparent 0);
}

aside { overflow: auto; padding: 12px 16px; border-left: 1px solid var(--line); background: var(--side); }
h2 { font-size: 15px; margin: 0 0 2px; overflow-wrap: anywhere; }
h3 { font-size: 13px; margin: 16px 0 4px; color: var(--soft); }
aside summary, .back { margin-bottom: 6px; color: var(--accent); }
aside p { margin: 0 0 6px; white-space: pre-wrap; overflow-wrap: anywhere; }
.row {
  display: flex;
  gap: 12px;
  width: 100%;
  padding: 3px 6px;
  margin-bottom: 2px;
  border-radius: 4px;
}
.row:hover { color: var(--accent); }
.row span:first-child { flex: 1; overflow-wrap: anywhere; }
.row span:last-child { white-space: nowrap; font-variant-numeric: tabular-nums; }

@media (max-width: 860px) {
  body { height: auto; grid: auto 65vh auto / minmax(0, 1fr); }
  aside { border-left: 0; }
  input { max-width: none; }
  .modules { display: none; }
  body.has-result { grid-template-rows: auto auto 65vh; }
  body.has-result aside { grid-row: 2; }
}
`;
