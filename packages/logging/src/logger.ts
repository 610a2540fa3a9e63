export type LogType =
  | "error"
  | "warn"
  | "info"
  | "log"
  | "debug"
  | "trace"
  | "group"
  | "groupCollapsed"
  | "groupEnd"
  | "profile"
  | "profileEnd"
  | "time"
  | "clear"
  | "status";

export interface LogEntry {
  type: LogType;
  args?: unknown[];
  time: number;
  trace?: string[];
}

export type LoggerName = string | (() => string);
export type LogSink = (name: string, type: LogType, args?: unknown[]) => void;

/** What plugins and loaders log through. Its methods are those of `console`. */
export class Logger {
  private readonly started = new Map<string, number>();
  private readonly totals = new Map<string, number>();

  /** A name that is costly to work out may be a function, which is called with the first message. */
  constructor(
    private name: LoggerName,
    private readonly sink: LogSink,
  ) {
    if (!name) throw new TypeError("A logger needs a name");
  }

  readonly error = this.method("error");
  readonly warn = this.method("warn");
  readonly info = this.method("info");
  readonly log = this.method("log");
  readonly debug = this.method("debug");
  readonly trace = this.method("trace");
  readonly clear = this.method("clear");
  readonly status = this.method("status");
  readonly group = this.method("group");
  readonly groupCollapsed = this.method("groupCollapsed");
  readonly groupEnd = this.method("groupEnd");
  readonly profile = this.method("profile");
  readonly profileEnd = this.method("profileEnd");

  assert(condition: unknown, ...args: unknown[]): void {
    if (!condition) this.error(...args);
  }

  /** Passes on a message that another logger has made. */
  forward(type: LogType, args?: unknown[]): void {
    this.sink(this.resolveName(), type, args);
  }

  getChildLogger(name: LoggerName): Logger {
    return new Logger(() => `${this.resolveName()}/${typeof name === "function" ? name() : name}`, this.sink);
  }

  time(label: string): void {
    this.started.set(label, performance.now());
  }

  timeLog(label: string): void {
    this.reportTime(label, this.elapsed(label));
  }

  timeEnd(label: string): void {
    this.timeLog(label);
    this.started.delete(label);
  }

  /** Ends a timer, and adds its time to a total that `timeAggregateEnd` logs. */
  timeAggregate(label: string): void {
    this.totals.set(label, (this.totals.get(label) ?? 0) + this.elapsed(label));
    this.started.delete(label);
  }

  timeAggregateEnd(label: string): void {
    const total = this.totals.get(label);
    if (total !== undefined) this.reportTime(label, total);
    this.totals.delete(label);
  }

  private elapsed(label: string): number {
    const start = this.started.get(label);
    if (start === undefined) throw new Error(`No timer "${label}" is running: call time() first`);
    return performance.now() - start;
  }

  private reportTime(label: string, milliseconds: number): void {
    const secondsAndNanoseconds = [Math.floor(milliseconds / 1000), Math.round((milliseconds % 1000) * 1e6)];
    this.sink(this.resolveName(), "time", [label, ...secondsAndNanoseconds]);
  }

  private method(type: LogType): (...args: unknown[]) => void {
    return (...args) => this.sink(this.resolveName(), type, args);
  }

  private resolveName(): string {
    if (typeof this.name === "function") this.name = this.name();
    return this.name;
  }
}

const TRACED = new Set<LogType>(["error", "warn", "trace"]);

/** For a sink: where a message was logged from, without the frames of this function, the sink and the logger. */
export function traceFor(type: LogType): string[] | undefined {
  if (!TRACED.has(type)) return undefined;
  return new Error().stack
    ?.split("\n")
    .slice(4)
    .map((line) => line.trim());
}
