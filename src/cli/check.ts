import { inOrder } from "../engine/finding.js";
import { isAboutAccess } from "../files/failures.js";
import type { Selection } from "../files/select.js";
import { counted } from "../language/wording.js";
import { baselineOf } from "./baseline-options.js";
import type { CheckResult } from "./check-task.js";
import { type ReportFlags, FindingReport } from "./finding-report.js";
import type { MemberFlags } from "./member-options.js";
import { reportSelection, selectMembers, workOnMembers } from "./members.js";
import type { RuleFlags } from "./rule-options.js";
import { MEMBERS_PER_THREAD, createRulePlan } from "./rule-plan.js";

export interface CheckFlags extends MemberFlags, RuleFlags, ReportFlags {}

/** `selected` is for a caller that has looked for the members already. */
export async function check(
  paths: readonly string[],
  flags: CheckFlags,
  selected?: Selection,
): Promise<void> {
  const baseline = await baselineOf(flags);
  const selection = selected ?? (await selectMembers(paths, flags));
  const candidates = reportSelection(selection);
  // A path that matches nothing is a mistake in the command, and no member.
  const failures = selection.failures.filter(isAboutAccess);
  const plan = createRulePlan(flags);
  await plan.prepare(candidates);
  const fromCatalog = candidates.some((candidate) => plan.settingsOf(candidate).catalog)
    ? await (await import("./check-catalog.js")).checkAgainstCatalog(candidates, plan, flags)
    : undefined;

  const report = await FindingReport.open(flags, baseline, plan.project);
  const failed = await workOnMembers<CheckResult>(candidates, {
    task: { module: new URL("./check-task.js", import.meta.url).href, settings: flags },
    membersPerThread: MEMBERS_PER_THREAD,
    activity: "Checking",
    onFailure: (_, failure) => failures.push(failure),
    onResult(result, candidate) {
      const more = fromCatalog?.get(candidate.absolutePath);
      const findings = more
        ? inOrder([...result.findings, ...more], candidate.path)
        : result.findings;
      report.tally.add(result);
      report.add(candidate, findings, flags.rule ?? []);
    },
  });
  const done = `${counted(report.tally.members, "member")} checked`;
  report.finish(done, plan.describedRules(), failures, failed);
}
