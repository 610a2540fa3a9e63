const FLAG = "--max-inlined-bytecode-size-cumulative";
const V8_DEFAULT = 920;
const WHILE_WARMING_UP = 100;
const WARM_UP_MILLISECONDS = 10_000;

let isWarmingUp = false;
let v8: typeof import("node:v8") | undefined;

/**
 * Has V8 inline less for the next few seconds. By default its optimiser takes a third of a cold build's processor time,
 * and delivers much of its code too late to be of use. Later versions have a quicker tier, and are left alone.
 */
export function favorWarmUp(): void {
  const isChosenByUser = process.execArgv.some((argument) => argument.includes("inlin"));
  if (isWarmingUp || isChosenByUser || Number.parseInt(process.versions.v8) > 12) return;
  setWarmingUp(true);
  setTimeout(setWarmingUp, WARM_UP_MILLISECONDS, false).unref();
}

/** V8 rejects code that was saved under other flags, so code is saved and loaded under the usual ones. */
export function withUsualFlags<T>(action: () => T): T {
  if (!isWarmingUp) return action();
  setWarmingUp(false);
  try {
    return action();
  } finally {
    setWarmingUp(true);
  }
}

function setWarmingUp(value: boolean): void {
  // Kept, as the timer may outlive `require`: a test runner disables it when a test file ends.
  v8 ??= require("node:v8") as typeof import("node:v8");
  v8.setFlagsFromString(`${FLAG}=${value ? WHILE_WARMING_UP : V8_DEFAULT}`);
  isWarmingUp = value;
}
