import type { Finding } from "../engine/finding.js";
import { checkMember } from "../engine/process-member.js";
import { RuleFailure } from "../engine/visit.js";
import { projectPath } from "../files/disk.js";
import type { Candidate } from "../files/member.js";
import { readStored } from "../files/read-stored.js";
import { runTask, threadsFor } from "../files/run.js";
import { type PossibleChange, Doubts } from "../flow/simulate/doubts.js";
import { type Host, isCatalogRule } from "../flow/simulate/model.js";
import { JclError } from "../syntax/errors.js";
import { loadHost } from "./load-catalog.js";
import type { MemberFlags } from "./member-options.js";
import { printWarning } from "./output.js";
import { createProgress } from "./progress.js";
import type { RuleFlags } from "./rule-options.js";
import { type RulePlan, MEMBERS_PER_THREAD } from "./rule-plan.js";
import { Workspace } from "./workspace.js";

/** Notes what each member of the project may make and delete, whether or not it is being checked. */
async function indexChanges(
  checked: readonly Candidate[],
  plan: RulePlan,
  flags: MemberFlags & RuleFlags,
  others: Doubts,
): Promise<void> {
  const own = new Set(checked.map(({ absolutePath }) => projectPath(absolutePath)));
  const { candidates } = await new Workspace(plan, flags).membersAround([...own]);
  const all = [
    ...checked,
    ...candidates.filter(({ absolutePath }) => !own.has(projectPath(absolutePath))),
  ];
  const task = { module: new URL("./changes-task.js", import.meta.url).href, settings: flags };
  const threads = threadsFor(all.length, MEMBERS_PER_THREAD);
  const onProgress = createProgress("Looking for data sets in");
  for await (const outcome of runTask<PossibleChange[]>(all, task, { threads, onProgress })) {
    if (outcome.kind === "done") for (const change of outcome.result) others.add(change, Infinity);
    else if (outcome.kind === "failed")
      printWarning(
        `${outcome.failure.path}: What it makes is not known. ${outcome.failure.message}`,
      );
  }
}

/**
 * Runs the rules that need a catalog, on this thread, so that the exports are in memory once. The
 * rest of the project is read only if the members by themselves give a finding.
 */
export async function checkAgainstCatalog(
  candidates: readonly Candidate[],
  plan: RulePlan,
  flags: MemberFlags & RuleFlags,
): Promise<ReadonlyMap<string, readonly Finding[]>> {
  const others = new Doubts();
  const hosts = new Map<string, Host>();

  function findingsOf(candidate: Candidate): Finding[] {
    const { catalog } = plan.settingsOf(candidate);
    const rules = plan.rulesOf(candidate).filter(({ rule }) => isCatalogRule(rule.id));
    if (!catalog || rules.length === 0) return [];
    const key = JSON.stringify(catalog);
    const host = hosts.get(key) ?? { ...loadHost(catalog, candidate.encoding), others };
    hosts.set(key, host);
    try {
      const member = readStored(candidate);
      return member
        ? checkMember(member.text, { ...plan.runOf(member), rules, host }).findings
        : [];
    } catch (error) {
      // The other rules meet the same error, and report it.
      if (error instanceof JclError && !(error instanceof RuleFailure)) return [];
      throw error;
    }
  }

  const suspects = candidates.filter((candidate) => findingsOf(candidate).length > 0);
  if (suspects.length > 0) await indexChanges(candidates, plan, flags, others);
  return new Map(suspects.map((candidate) => [candidate.absolutePath, findingsOf(candidate)]));
}
