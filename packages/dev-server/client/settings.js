/** The server's options for this page, which it spells in hexadecimal in the entry's query. */
export function readSettings(query) {
  return JSON.parse(decodeURIComponent(query.slice(1).replace(/../g, "%$&")));
}

const LEVELS = ["none", "error", "warn", "info", "log", "verbose"];

export function createLog(threshold) {
  return (level, text) => {
    if (LEVELS.indexOf(level) <= LEVELS.indexOf(threshold)) console[level](`[bundler] ${text}`);
  };
}
