import { openFixContext } from "../edit/fix-context.js";
import type { LibraryEdit } from "../edit/library-edits.js";
import type { Decide } from "../edit/proposal.js";
import { WorkingCopy } from "../edit/working-copy.js";
import { Refusal } from "../layout/refusal.js";
import { scheduleOf } from "../resolve/scheduled-jobs.js";
import { type Finding, newFinding } from "./finding.js";
import { type MemberContext, type MemberView, viewOf } from "./member-view.js";
import type { ActiveRule, Report } from "./rule.js";
import { safetyOf, settleReports } from "./settle-reports.js";

interface Current {
  readonly view: MemberView;
  /** The key of each node, once a fix has been made. */
  readonly keys: string[] | undefined;
}

interface Turn extends Current {
  readonly active: ActiveRule;
  readonly run: MemberContext & { readonly decide: Decide };
  /** The accepted edits to library members are added to it. */
  readonly libraryEdits: LibraryEdit[];
}

interface Fixed extends Current {
  /** All that was not fixed. */
  readonly findings: readonly Finding[];
  readonly count: number;
}

/** Offers the fixes of one rule, and gives the member with those that were accepted. */
export function takeFixes(
  { view, keys, active, run, libraryEdits }: Turn,
  reports: readonly Report[],
): Fixed {
  const copy = new WorkingCopy(view.root, keys, active.rule.id);
  const fixContext = openFixContext(view, run.layout, copy, scheduleOf(run));
  const { findings, taken } = settleReports(
    { view, active, fixContext, decide: run.decide, layout: run.layout, libraryEdits },
    reports,
  );
  if (taken.length === 0) return { view, keys, findings, count: 0 };
  // Each fix was checked among its neighbours; the whole member has the last word.
  try {
    const cells = copy.liveCells();
    const nodes = cells.map(({ node }) => node);
    return {
      view: viewOf(copy.reread(nodes, true), run),
      keys: cells.map(({ key }) => key),
      findings,
      count: taken.length,
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const refused = taken.map((report) =>
      newFinding(view, active, report, safetyOf(report), error),
    );
    return { view, keys, findings: [...findings, ...refused], count: 0 };
  }
}
