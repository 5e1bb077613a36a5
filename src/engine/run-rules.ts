import type { LibraryEdit } from "../edit/library-edits.js";
import type { Decide } from "../edit/proposal.js";
import type { Root } from "../syntax/tree.js";
import { type Finding, inOrder, mergeRepeats, newFinding } from "./finding.js";
import { type MemberContext, viewOf } from "./member-view.js";
import type { ActiveRule } from "./rule.js";
import { takeFixes } from "./take-fixes.js";
import { collectReports } from "./visit.js";

export interface RuleRun extends MemberContext {
  readonly rules: readonly ActiveRule[];
  readonly decide: Decide;
}

interface RuleResult {
  readonly root: Root;
  /** All that was not fixed. Each has its place in the member as its rule saw it. */
  readonly findings: Finding[];
  /** How many fixes each rule made, if any. */
  readonly fixCounts: ReadonlyMap<string, number>;
  readonly libraryEdits: readonly LibraryEdit[];
  /** The highest that a rule asked for, or 0. */
  readonly exitCode: number;
}

/** Runs the rules in order. Each sees the member with the fixes accepted before it. */
export function runRules(root: Root, run: RuleRun): RuleResult {
  let view = viewOf(root, run);
  let keys: string[] | undefined;
  const fixCounts = new Map<string, number>();
  let exitCode = 0;
  const findings: Finding[] = [];
  const libraryEdits: LibraryEdit[] = [];
  const raiseExitCode = (code: number): void => {
    exitCode = Math.max(exitCode, code);
  };
  for (const active of run.rules) {
    const reports = collectReports(view, active, raiseExitCode);
    if (reports.length === 0) continue;
    if (!reports.some(({ fix }) => fix)) {
      for (const report of reports) findings.push(newFinding(view, active, report, "none"));
      continue;
    }
    const fixed = takeFixes({ view, keys, active, run, libraryEdits }, reports);
    for (const finding of fixed.findings) findings.push(finding);
    if (fixed.count === 0) continue;
    ({ view, keys } = fixed);
    fixCounts.set(active.rule.id, fixed.count);
  }
  return {
    root: view.root,
    findings: inOrder(mergeRepeats(findings), run.path),
    fixCounts,
    libraryEdits,
    exitCode,
  };
}
