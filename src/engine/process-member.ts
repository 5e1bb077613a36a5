import type { LibraryEdit } from "../edit/library-edits.js";
import type { Decide } from "../edit/proposal.js";
import { schedulerOf } from "../scheduler/scheduler-of.js";
import { parseForJes } from "../syntax/parse.js";
import { sourceOfMember } from "../syntax/source.js";
import { checkSubmitted, readsSubmitted, withFixes } from "./check-submitted.js";
import { type Finding, inOrder } from "./finding.js";
import { viewOf } from "./member-view.js";
import { type RuleRun, runRules } from "./run-rules.js";

export type MemberRun = Omit<RuleRun, "decide">;

export interface Outcome {
  readonly text: string;
  readonly findings: Finding[];
  /** Of the fixes made in the member itself. */
  readonly fixCount: number;
  /** The same, by rule. */
  readonly fixCounts: ReadonlyMap<string, number>;
  readonly libraryEdits: readonly LibraryEdit[];
  readonly exitCode: number;
}

/** Offers each fix to `decide`, and gives back the member with those that it accepted. */
export function processMember(text: string, run: MemberRun, decide: Decide): Outcome {
  const written = parseForJes(text, run.jes);
  const isScheduled =
    run.schedule?.time !== undefined || schedulerOf(written, run.schedule?.settings) !== undefined;
  const rules = isScheduled
    ? run.rules.filter((active) => !readsSubmitted(active) || active.rule.fixable)
    : run.rules;
  const ruleRun = { ...run, rules, decide };
  const { root, ...ran } = runRules(written, ruleRun);
  const fixCount = [...ran.fixCounts.values()].reduce((sum, count) => sum + count, 0);
  const result = { ...ran, fixCount };
  if (result.fixCount > 0) return { ...result, text: sourceOfMember(root) };
  if (!isScheduled) return { ...result, text };

  let { exitCode } = result;
  const view = viewOf(written, ruleRun);
  const submitted = checkSubmitted(view, run, view.variants(), (code) => {
    exitCode = Math.max(exitCode, code);
  });
  return { ...result, text, exitCode, findings: withFixes(submitted, result.findings, run) };
}

export function checkMember(text: string, run: MemberRun): Outcome {
  return processMember(text, run, () => false);
}

/** Takes the fixes. The findings are those that remain, at their places in the new text. */
export function fixMember(text: string, run: MemberRun, takesUnsafe: boolean): Outcome {
  const fixed = processMember(text, run, ({ unsafe }) => takesUnsafe || !unsafe);
  return fixed.fixCount === 0 ? fixed : checkFixed(fixed, run);
}

/** Checks the new text, and keeps what the rules said of their own changes. */
export function checkFixed(fixed: Outcome, run: MemberRun): Outcome {
  const { findings, exitCode } = checkMember(fixed.text, run);
  const warnings = fixed.findings.filter(
    (old) =>
      old.isAboutChange &&
      !findings.some((now) => now.ruleId === old.ruleId && now.message === old.message),
  );
  return {
    ...fixed,
    findings: inOrder([...findings, ...warnings], run.path),
    exitCode: Math.max(exitCode, fixed.exitCode),
  };
}
