import picocolors from "picocolors";
import type { Colors } from "picocolors/types.js";
import { type Failure, cannot, errorCode } from "../files/failures.js";
import { printable, printableLines } from "../report/printable.js";
import { type Channel, stderr, stdout } from "./channels.js";
import { EXIT, raiseExitCode } from "./exit-codes.js";
import { clearProgress } from "./progress.js";

export function usesColor(channel: Channel): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return channel.isTTY && TERM !== "dumb";
}

export function colorsFor(channel: Channel): Colors {
  return picocolors.createColors(usesColor(channel));
}

/** When the reader of a pipe leaves, the work goes on and keeps its exit code. */
export function guardOutput(): void {
  stderr.onError(() => undefined);
  let isReported = false;
  stdout.onError((error) => {
    if (isReported || errorCode(error) === "EPIPE") return;
    isReported = true;
    reportError(cannot("write the output", error).message);
  });
}

/** Writes results, as they are, to standard output. */
export function print(output: string | Uint8Array): void {
  if (stdout.isTTY) clearProgress();
  stdout.write(output);
}

/** Writes a line for the user to standard error, so that results stay fit for a pipe. */
export function printError(line: string): void {
  clearProgress();
  stderr.write(`${line}\n`);
}

export function printWarning(message: string): void {
  printError(`${colorsFor(stderr).yellow("warning")}: ${printableLines(message)}`);
}

export function reportError(message: string): void {
  printError(`${colorsFor(stderr).red("error")}: ${printableLines(message)}`);
  raiseExitCode(EXIT.failure);
}

export function reportFailure({ path, place, message }: Failure): void {
  const where = place === undefined ? "" : `:${place.line}:${place.column}`;
  reportError(`${printable(path)}${where}: ${message}`);
}

export function printIndexOnly(path: string): void {
  printError(`${printable(path)}: changed in the index only, since it has unstaged edits.`);
}
