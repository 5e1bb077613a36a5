import { projectPath } from "../files/disk.js";
import { counted } from "../language/wording.js";
import { printable } from "../report/printable.js";
import { textReporter } from "../report/text-reporter.js";
import { type FileReview, DecisionLog } from "../review/decision-log.js";
import { firstState } from "../review/file-state.js";
import type { MemberFindings } from "../review/overview.js";
import { type SavedMember, readSaved } from "../review/saved-file.js";
import type { Ending, Review } from "../review/session.js";
import { JclError } from "../syntax/errors.js";
import { stdout } from "./channels.js";
import { EXIT, raiseExitCode } from "./exit-codes.js";
import type { MemberFlags } from "./member-options.js";
import { findCandidates, workOnMembers } from "./members.js";
import { colorsFor, print, printError, usesColor } from "./output.js";
import { keepDecisions } from "./review-keeping.js";
import { writeAccepted } from "./review-output.js";
import { RulesThread } from "./review-rules-thread.js";
import type { ScanFlags, ScanResult } from "./review-task.js";
import type { Opening, ScannedMember } from "./review-work.js";
import { MEMBERS_PER_THREAD, createRulePlan } from "./rule-plan.js";
import { Tally } from "./tally.js";

export interface ReviewFlags extends MemberFlags, ScanFlags {
  readonly fresh?: boolean;
}

/** As a shell reports a command that Ctrl-C ended. */
const INTERRUPTED = 130;

export async function review(paths: readonly string[], flags: ReviewFlags): Promise<void> {
  if (!process.stdin.isTTY || !process.stdout.isTTY || process.env.TERM === "dumb") {
    throw new JclError(
      "review needs a terminal. To see the changes without one, use jcltidy fix --diff.",
    );
  }
  const saved = flags.fresh ? [] : readSaved();
  // It loads while the members are scanned.
  const thread = new RulesThread();
  try {
    await reviewWith(thread, await scan(paths, flags), flags, saved);
  } finally {
    await thread.stop();
  }
}

async function reviewWith(
  thread: RulesThread,
  { files, members, excluded, tally, ...found }: Scan,
  flags: ReviewFlags,
  saved: readonly SavedMember[],
): Promise<void> {
  if (files.length === 0) {
    printNothingToReview(found.unfixable, tally.members);
    return;
  }
  const [jobsReached, { runScreen }] = await Promise.all([
    thread.ask("open", { flags, members, excluded, showsProgress: process.stderr.isTTY }),
    loadScreen(),
  ]);
  const decisions = new DecisionLog(files);
  const keeping = await keepDecisions(decisions, saved, thread.makeCall);
  let ending: Ending = "leave";
  try {
    const left = await runScreen(
      { ...found, decisions, jobsReached, resumption: keeping.resumption },
      { stdin: process.stdin, stdout: process.stdout, hasColor: usesColor(stdout) },
      thread.makeCall,
    ).finally(keeping.stop);
    for (const name of left.savedPatches) printError(`Saved the patch ${printable(name)}.`);
    if (left.ending === "write") {
      const reviewed = files.map(({ path, state: { findings } }) => ({ path, findings }));
      const refused = printRefused([...reviewed, ...found.unfixable]);
      if (refused > 0) raiseExitCode(EXIT.findings);
      await writeAccepted(await thread.ask("writePlan"), decisions.counts(), refused);
    } else printError("No member was written.");
    ending = left.ending;
  } finally {
    // The decisions outlive a failure.
    await keeping.finish(ending);
  }
  if (ending === "interrupt") raiseExitCode(INTERRUPTED);
}

interface Scan
  extends
    Pick<Review, "unfixable" | "failures" | "summaries">,
    Pick<Opening, "members" | "excluded"> {
  readonly files: readonly FileReview[];
  readonly tally: Tally;
}

async function scan(paths: readonly string[], flags: ReviewFlags): Promise<Scan> {
  const candidates = await findCandidates(paths, flags);
  const summaries = await createRulePlan(flags).prepare(candidates);
  const tally = new Tally();
  const files: FileReview[] = [];
  const members: ScannedMember[] = [];
  const excluded: string[] = [];
  const unfixable: MemberFindings[] = [];
  const failures = await workOnMembers<ScanResult>(candidates, {
    task: { module: new URL("./review-task.js", import.meta.url).href, settings: flags },
    membersPerThread: MEMBERS_PER_THREAD,
    activity: "Scanning",
    onResult({ replayed, calls, read, notices }, candidate) {
      const { path, absolutePath } = candidate;
      const { items, findings } = replayed;
      tally.add({ notices, exitCode: 0 });
      if (read) {
        // A thread gives back a copy of the options; the candidate has the one that members share.
        const member = { ...read.member, ...candidate };
        const libraryMembers = items.flatMap((item) => item.path ?? []);
        members.push({ candidate, calls, reviewed: { member, jobs: read.jobs, libraryMembers } });
        files.push({ path, member, outline: read.outline, state: firstState(replayed) });
        return;
      }
      members.push({ candidate, calls });
      if (findings.length > 0) unfixable.push({ path, findings });
      if (findings.some(({ isRefused }) => isRefused)) excluded.push(projectPath(absolutePath));
    },
    onFailure: ({ absolutePath }) => excluded.push(projectPath(absolutePath)),
  });
  return { files, members, excluded, unfixable, failures, summaries, tally };
}

/** A refused rewrite must not pass for one that found nothing to do. Gives how many there are. */
function printRefused(members: readonly MemberFindings[]): number {
  const reporter = textReporter(colorsFor(stdout));
  let count = 0;
  for (const { path, findings } of members) {
    const refused = findings.filter(({ isRefused }) => isRefused);
    print(reporter.member(path, refused));
    count += refused.length;
  }
  return count;
}

function printNothingToReview(unfixable: readonly MemberFindings[], members: number): void {
  const others = unfixable.flatMap(({ findings }) => findings).length - printRefused(unfixable);
  const rest = others > 0 ? ` ${counted(others, "finding")} with no fix: see jcltidy check.` : "";
  printError(`Nothing to review in ${counted(members, "member")}.${rest}`);
}

/** React picks its build as it loads, and the one for development is several times slower. */
async function loadScreen(): Promise<typeof import("../review/screen/terminal.js")> {
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = "production";
  try {
    return await import("../review/screen/terminal.js");
  } finally {
    if (NODE_ENV === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = NODE_ENV;
  }
}
