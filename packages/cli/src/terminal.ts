interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
}

export interface Streams {
  readonly stdout: Stream;
  readonly stderr: Stream;
}

/** Results go to standard output, and remarks about the run to standard error. */
export class Terminal {
  /** What `--color` or `--no-color` asked for. */
  forcedColors: boolean | undefined;

  constructor(private readonly streams: Streams) {}

  forceColors(on: boolean): void {
    this.forcedColors = on;
  }

  get colors(): boolean {
    return this.hasColors(this.streams.stdout);
  }

  /** Whether a status line can be drawn and rewritten. */
  get interactive(): boolean {
    return Boolean(this.streams.stderr.isTTY) && process.env.TERM !== "dumb" && !process.env.CI;
  }

  print(text: string): void {
    if (text) this.streams.stdout.write(`${text}\n`);
  }

  note(text: string): void {
    this.streams.stderr.write(`${text}\n`);
  }

  error(message: string, hint?: string): void {
    const label = this.hasColors(this.streams.stderr) ? "\u001b[1;31merror\u001b[0m" : "error";
    this.note(`${label}: ${message}${hint ? `\n${hint.replace(/^(?=.)/gm, "  ")}` : ""}`);
  }

  private hasColors(stream: Stream): boolean {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (this.forcedColors !== undefined) return this.forcedColors;
    if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
    return !NO_COLOR && TERM !== "dumb" && Boolean(stream.isTTY);
  }
}
