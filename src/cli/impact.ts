import { CONFIG_FILES } from "../config/find-config.js";
import { failureOf } from "../files/failures.js";
import { readBlobs } from "../files/git.js";
import type { MemberFile } from "../files/member.js";
import { readMember } from "../files/read.js";
import { changesSince, filesBefore } from "../files/revision.js";
import { limitHeapGrowth } from "../files/run.js";
import { fileNameOf } from "../language/names.js";
import { counted, grouped } from "../language/wording.js";
import type { MemberVersion } from "../project/impact/compare-members.js";
import { Project } from "../project/project.js";
import { printable } from "../report/printable.js";
import type { ImpactReporterName } from "../report/reporter.js";
import { EXIT, raiseExitCode } from "./exit-codes.js";
import { membersToCompare } from "./impact-members.js";
import { ImpactOutput } from "./impact-output.js";
import type { MemberFlags } from "./member-options.js";
import { printError, reportFailure } from "./output.js";
import { createProgress } from "./progress.js";
import { createRulePlan } from "./rule-plan.js";
import type { ScheduleFlags } from "./schedule-flags.js";
import { Workspace } from "./workspace.js";

export interface ImpactFlags extends MemberFlags, ScheduleFlags {
  readonly since: string;
  readonly check?: boolean;
  readonly reporter: ImpactReporterName;
}

/** How many old texts are asked of git at once. */
const BATCH_SIZE = 512;
/** There is only one heap, so it may grow further than those of threads. */
const HEAP_GROWTH_PERCENT = 60;

export async function impact(paths: readonly string[], flags: ImpactFlags): Promise<void> {
  const changes = changesSince(flags.since);
  await limitHeapGrowth(changes.length, HEAP_GROWTH_PERCENT);
  const plan = createRulePlan(flags);
  const workspace = new Workspace(plan, flags);
  const due = await membersToCompare(changes, paths, workspace, flags);

  const byPath = new Map(changes.map((change) => [change.path, change]));
  const output = new ImpactOutput(flags.reporter);
  const before = new Project(filesBefore(changes));
  const showProgress = createProgress("Comparing");
  for (let start = 0; start < due.length; start += BATCH_SIZE) {
    const batch = due.slice(start, start + BATCH_SIZE);
    const ids = batch.flatMap((key) => byPath.get(key)?.old?.blob ?? []);
    const blobs = ids.length === 0 ? undefined : readBlobs(ids);
    for (const key of batch) {
      try {
        const candidate = workspace.candidate(key);
        const change = byPath.get(key);
        const now = change?.isGone ? undefined : readMember(candidate);
        const bytes = change?.old && blobs?.get(change.old.blob);
        const old = change ? bytes && readMember(candidate, bytes) : now;
        const version = (
          member: MemberFile | undefined,
          project: Project,
        ): MemberVersion | undefined =>
          member && {
            text: member.text,
            context: plan.runOf(member, project),
            isInLibrary: [key, change?.old?.path ?? key].some((file) => project.isInLibrary(file)),
          };
        await output.add(candidate.path, version(old, before), version(now, plan.project));
      } catch (error) {
        reportFailure(failureOf(key, error));
      }
    }
    showProgress(start + batch.length, due.length);
  }
  await output.finish();

  for (const { path: file, message } of plan.takeNotices())
    printError(printable(`notice: ${file}: ${message}`));
  if (
    changes.some(
      (change) =>
        CONFIG_FILES.includes(fileNameOf(change.path)) &&
        change.old &&
        !change.path.endsWith("package.json"),
    )
  )
    printError(
      "notice: The configuration has changed too. Both versions of a job were read with the present one.",
    );
  const since = printable(flags.since);
  printError(
    output.changed === 0
      ? `No job differs from ${since}; ${counted(output.compared, "job")} compared.`
      : `${counted(output.changed, "job")} of ${grouped(output.compared)} compared ${output.changed === 1 ? "differs" : "differ"} from ${since}.`,
  );
  if (flags.check && output.changed > 0) raiseExitCode(EXIT.findings);
}
