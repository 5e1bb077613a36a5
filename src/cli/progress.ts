import { stderr } from "./channels.js";

const FIRST_DELAY_MS = 500;
const INTERVAL_MS = 100;
const ERASE_LINE = "\r\x1b[K";

let isShown = false;

/** Gives a function that shows how far a long run is, on a terminal only. */
export function createProgress(activity: string): (done: number, total: number) => void {
  if (!stderr.isTTY || process.env.TERM === "dumb") return () => undefined;
  let due = performance.now() + FIRST_DELAY_MS;
  return (done, total) => {
    if (done === total) clearProgress();
    if (done === total || performance.now() < due) return;
    due = performance.now() + INTERVAL_MS;
    isShown = true;
    stderr.write(`${ERASE_LINE}${activity} ${done} of ${total} files`);
  };
}

export function clearProgress(): void {
  if (isShown) stderr.write(ERASE_LINE);
  isShown = false;
}
