import { cannot, errorCode } from "../files/failures.js";
import { createFile } from "../files/write.js";
import { counted, grouped } from "../language/wording.js";
import { bytePatch, findPatchRoot, patchName } from "../report/diff.js";
import { HOLD_ADVICE, holdReport } from "../report/holds.js";
import { textReporter } from "../report/text-reporter.js";
import type { Counts } from "../review/decision-log.js";
import { JclError } from "../syntax/errors.js";
import { stdout } from "./channels.js";
import { EXIT, raiseExitCode } from "./exit-codes.js";
import { colorsFor, print, printError, reportFailure } from "./output.js";
import type { WritePlan } from "./review-gate.js";
import { writeChanges } from "./write-changes.js";

/** Saves the accepted changes as `fix --diff` would print them, in a file that is not there yet. */
export function savePatch({ writes }: WritePlan, name: string): void {
  try {
    const root = findPatchRoot();
    const patches = writes.map(({ member, change }) =>
      bytePatch(patchName(member, root), change, root),
    );
    if (patches.length === 0) throw new JclError("No member would change, so there is no patch.");
    createFile(name, Buffer.concat(patches));
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw cannot(`save ${name}`, error);
    throw new JclError(
      `${name} is there already, and was not overwritten. Press p to give another name.`,
    );
  }
}

/** Writes what passed the gate, and says what did not. */
export async function writeAccepted(
  { writes, holds, warnings, failures }: WritePlan,
  { rejected, open }: Counts,
  refused: number,
): Promise<void> {
  failures.forEach(reportFailure);
  const written = await writeChanges(
    writes.map(({ member, change, isLinked }) => ({
      file: member,
      change: () => change,
      isLinked,
    })),
  );
  const colors = colorsFor(stdout);
  print(textReporter(colors).member("", warnings));
  // The refused matches have been shown.
  for (const hold of holds)
    print(holdReport(hold.cause === "refusal" ? { ...hold, findings: [] } : hold, colors));

  const sum = (items: readonly { changes: number }[]): number =>
    items.reduce((total, { changes }) => total + changes, 0);
  const made = sum(writes.filter(({ member }) => written.has(member.path)));
  const unwritten = failures.length + writes.length - written.size;
  const parts = [`${counted(made, "change")} made in ${counted(written.size, "member")}`];
  if (rejected > 0) parts.push(`${grouped(rejected)} rejected`);
  if (open > 0) parts.push(`${grouped(open)} undecided`);
  if (refused > 0) parts.push(`${grouped(refused)} refused`);
  if (holds.length > 0) parts.push(`${grouped(sum(holds))} held back`);
  if (unwritten > 0) parts.push(`${counted(unwritten, "member")} not written`);
  printError(`${parts.join("; ")}.`);
  if (holds.length === 0) return;
  raiseExitCode(EXIT.findings);
  printError(HOLD_ADVICE);
}
