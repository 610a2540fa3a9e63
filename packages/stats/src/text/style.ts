import type { ColorName, NormalizedStatsOptions } from "../options";

const COLOR_CODES: Record<ColorName, string> = {
  bold: "\u001b[1m",
  yellow: "\u001b[1m\u001b[33m",
  red: "\u001b[1m\u001b[31m",
  green: "\u001b[1m\u001b[32m",
  cyan: "\u001b[1m\u001b[36m",
  magenta: "\u001b[1m\u001b[35m",
};
const RESET = "\u001b[39m\u001b[22m";
const CHUNK_BRACKETS = { parent: ["<", ">"], sibling: ["=", "="], child: [">", "<"] };

type Id = string | number;

export interface Style extends Record<ColorName, (text: string | number) => string> {
  formatFilename(name: string, oversize?: boolean): string;
  formatModuleId(id: Id): string;
  formatChunkId(id: Id, relation?: keyof typeof CHUNK_BRACKETS): string;
  formatSize(bytes: number): string;
  formatLayer(layer: string): string;
  formatDateTime(time: number): string;
  formatFlag(flag: string): string;
  formatTime(milliseconds: number): string;
  formatError(message: string): string;
}

/** The colours and formatters that every printer, a plugin's too, finds in its context. */
export function createStyle(colors: NormalizedStatsOptions["colors"]): Style {
  const paints = Object.entries(COLOR_CODES).map(([name, standard]) => {
    const code = (typeof colors === "object" && colors[name as ColorName]) || standard;
    return [name, (text: string | number) => (colors ? `${code}${text}${RESET}` : String(text))];
  });
  const { bold, green, yellow, ...others } = Object.fromEntries(paints) as Pick<Style, ColorName>;
  return {
    ...others,
    bold,
    green,
    yellow,
    formatSize,
    formatFilename: (name, oversize) => (oversize ? yellow : green)(name),
    formatModuleId: (id) => `[${id}]`,
    formatChunkId: (id, relation) => (relation ? CHUNK_BRACKETS[relation] : ["", ""]).join(`{${yellow(id)}}`),
    formatLayer: (layer) => `(in ${layer})`,
    // Sweden's format is ISO 8601 in local time.
    formatDateTime: (time) => new Date(time).toLocaleString("sv-SE"),
    formatFlag: (flag) => `[${flag}]`,
    formatTime: (milliseconds) => `${bold(milliseconds)} ms`,
    formatError: (message) => message,
  };
}

export function formatSize(bytes: number): string {
  if (!(bytes >= 0)) return "unknown size";
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  if (power === 0) return `${Math.round(bytes)} bytes`;
  return `${Number((bytes / 1024 ** power).toPrecision(3))} ${["KiB", "MiB", "GiB"][power - 1]}`;
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

export function indent(text: string, prefix = "  "): string {
  return text.replace(/^(?=.)/gm, prefix);
}
