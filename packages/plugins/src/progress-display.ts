export type ProgressHandler = (percentage: number, message: string, ...details: string[]) => void;

export interface ProgressDisplay {
  /** `"auto"` draws it only on a terminal. */
  progressBar?: boolean | "auto" | { name?: string; width?: number; color?: string };
  estimatedTime?: boolean;
  /** At the end, lists how long each phase took. */
  phaseTimings?: boolean;
}

interface Logger {
  status(...parts: unknown[]): void;
  info(...parts: unknown[]): void;
}

const COLORS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

/** Shows progress on the logger's status line. With `profile`, it also logs how long each step took. */
export function createDefaultHandler(
  profile: boolean | null | undefined,
  logger: Logger,
  display: ProgressDisplay = {},
): ProgressHandler {
  const phases = new Map<string, number>();
  let started = Date.now();
  let step = { phase: "", title: "", started };
  return (percentage, message, ...details) => {
    const now = Date.now();
    if (step.phase === "") started = now;
    const title = message === "building" ? message : [message, ...details.slice(0, 2)].join(" > ");
    if (title !== step.title) {
      const took = now - step.started;
      if (step.phase) phases.set(step.phase, (phases.get(step.phase) ?? 0) + took);
      if (profile && step.phase && took >= 5) logger.info(`${took} ms ${step.title}`);
      step = { phase: message, title, started: now };
    }
    if (percentage < 1) {
      const remaining =
        display.estimatedTime && percentage > 0.1 && ((now - started) * (1 - percentage)) / percentage;
      const parts = [drawBar(percentage, display), `${Math.floor(percentage * 100)}%`, message, ...details];
      return logger.status(
        ...parts.filter(Boolean),
        ...(remaining ? [`about ${Math.ceil(remaining / 1000)} s left`] : []),
      );
    }
    logger.status();
    if (display.phaseTimings) for (const [phase, took] of phases) logger.info(`${phase}: ${took} ms`);
    phases.clear();
  };
}

function drawBar(percentage: number, { progressBar }: ProgressDisplay): string {
  if (!progressBar || (progressBar === "auto" && !process.stderr.isTTY)) return "";
  const { name = "", width = 25, color = "" } = typeof progressBar === "object" ? progressBar : {};
  const done = "█".repeat(Math.round(percentage * width));
  const painted =
    COLORS.includes(color) && process.stderr.isTTY
      ? `\u001b[3${COLORS.indexOf(color)}m${done}\u001b[39m`
      : done;
  return `${name} ${painted}${"░".repeat(width - done.length)}`.trimStart();
}
