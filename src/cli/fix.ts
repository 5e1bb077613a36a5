import type { Finding } from "../engine/finding.js";
import { failureOf } from "../files/failures.js";
import { nextTick, unpackChange } from "../files/packed-change.js";
import { counted, grouped } from "../language/wording.js";
import type { Baseline } from "../report/baseline.js";
import { HOLD_ADVICE, holdReport } from "../report/holds.js";
import { textReporter } from "../report/text-reporter.js";
import { JclError } from "../syntax/errors.js";
import { baselineOf } from "./baseline-options.js";
import { stderr, stdout } from "./channels.js";
import { chooseDiffStyle, loadDiffer } from "./diff-output.js";
import { EXIT, raiseExitCode } from "./exit-codes.js";
import { FindingSorter } from "./finding-sorter.js";
import { type FixFlags, type FixPlan, planFix } from "./fix-plan.js";
import { colorsFor, print, printError, reportFailure } from "./output.js";
import { type DueChange, tidyBeside, writeChanges } from "./write-changes.js";

export async function fix(paths: readonly string[], flags: FixFlags): Promise<void> {
  if (flags.reporter && !flags.impact) throw new JclError("--reporter goes with --impact.");
  const baseline = await baselineOf(flags);
  const plan = await planFix(paths, flags);
  const { workspace, files, tally } = plan;
  const isDryRun = flags.diff === true || flags.impact === true;
  const due = dueChanges(plan);
  let done = new Set(due.map(({ file }) => file.path));
  if (flags.diff) done = await printDiffs(plan);
  else if (flags.impact) await (await import("./fix-impact.js")).printImpact(plan, flags.reporter);
  else {
    tidyBeside([...files.keys()].map((key) => workspace.candidate(key)));
    done = await writeChanges(due);
  }

  const counts = { changes: 0, unsafe: 0, ...reportLeft(plan, baseline, isDryRun) };
  for (const [key, { changes, unsafeCount, exitCode }] of files) {
    if (done.has(workspace.candidate(key).path)) counts.changes += changes;
    counts.unsafe += unsafeCount;
    if (exitCode > 0) raiseExitCode(exitCode);
  }
  const failed = plan.failed + due.length - done.size;
  if (tally.bySeverity.error + counts.refused + counts.held + (flags.diff ? counts.changes : 0) > 0)
    raiseExitCode(EXIT.findings);
  const made = `${counted(counts.changes, "change")} ${isDryRun ? "would be made" : "made"}`;
  const members = Math.max(tally.members, done.size);
  const parts = [`${made} in ${grouped(done.size)} of ${counted(members, "member")}`];
  if (counts.refused > 0) parts.push(`${grouped(counts.refused)} refused`);
  if (counts.held > 0) parts.push(`${grouped(counts.held)} held back`);
  if (tally.describe().length > 0) parts.push(`${tally.describe().join(", ")} left`);
  if (counts.unsafe > 0) parts.push(`${grouped(counts.unsafe)} more with --unsafe`);
  if (failed > 0) parts.push(`${counted(failed, "member")} failed`);
  printError(`${parts.join("; ")}.`);
  if (counts.held > 0) printError(HOLD_ADVICE);
}

function dueChanges({ workspace, gate, files }: FixPlan): DueChange[] {
  return [...files].flatMap(([key, { change }]) =>
    change
      ? [
          {
            file: workspace.candidate(key),
            change: () => unpackChange(change, workspace.read(key).bytes),
            isLinked: gate.linked.has(key),
          },
        ]
      : [],
  );
}

async function printDiffs({ workspace, files }: FixPlan): Promise<Set<string>> {
  const differ = await loadDiffer(chooseDiffStyle());
  const done = new Set<string>();
  for (const [key, { change }] of files) {
    if (!change) continue;
    try {
      const member = workspace.read(key);
      print(differ(member, unpackChange(change, member.bytes)));
      done.add(member.path);
    } catch (error) {
      reportFailure(failureOf(key, error));
    }
    await nextTick();
    await stdout.drained();
  }
  return done;
}

/** Reports the findings that remain, and then what was held back. */
function reportLeft(
  { workspace, gate, files, tally }: FixPlan,
  baseline: Baseline | undefined,
  isDryRun: boolean,
): { refused: number; held: number } {
  // A patch or an impact report has standard output to itself.
  const colors = colorsFor(isDryRun ? stderr : stdout);
  const say = (report: string): void => {
    if (report !== "" && isDryRun) printError(report.trimEnd());
    else if (report !== "") print(report);
  };
  const holds = gate.holds().filter(({ changes }) => changes > 0);
  const held = new Set(holds.map(({ path, ruleId }) => `${ruleId} ${path}`));
  const counts = { refused: 0, held: 0 };
  const reporter = textReporter(colors);
  const sorter = new FindingSorter(workspace.project, baseline, (path, findings) => {
    say(reporter.member(path, findings));
    tally.count(findings.filter(({ isRefused }) => !isRefused));
    counts.refused += findings.filter(({ isRefused }) => isRefused).length;
  });
  for (const [key, { findings }] of files) {
    // The report of a hold stands for the matches that it leaves.
    const isHeld = ({ ruleId, path, fix }: Finding): boolean =>
      fix !== "none" && [key, path].some((file) => held.has(`${ruleId} ${file}`));
    sorter.add(
      workspace.candidate(key),
      findings.filter((finding) => !isHeld(finding)),
    );
  }
  sorter.finish();
  for (const hold of holds) {
    say(holdReport(hold, colors));
    counts.held += hold.changes;
    if (hold.cause === "refusal") counts.refused += hold.findings.length;
  }
  return counts;
}
