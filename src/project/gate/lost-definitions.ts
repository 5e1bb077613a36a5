import { reportAt } from "../../engine/checks/report-at.js";
import type { RuleContext } from "../../engine/rule.js";
import { symbolUses } from "../../language/symbols.js";
import { printAssignment } from "../../language/values.js";
import type {
  EffectiveJob,
  EffectiveMember,
  EffectiveParameter,
  Gap,
  ResolutionDiagnostic,
} from "../../resolve/effective.js";
import { nameGivenBy } from "../../syntax/parameters.js";
import { assignsSymbols } from "../../syntax/symbols.js";
import type { Parameter } from "../../syntax/tree.js";
import { align, survivors } from "../align.js";
import { pairJobs } from "../pair-jobs.js";

// A check cannot call these errors, since a library or the system may supply what is missing. But
// what the member itself supplied before the change is surely meant.

function uncalledIn({ jobs }: EffectiveMember): EffectiveJob[] {
  return jobs.filter(({ kind }) => kind === "procedure");
}

function unexpandedIn(jobs: readonly EffectiveJob[]): Gap[] {
  return jobs.flatMap(({ gaps }) => gaps).filter(({ kind }) => kind === "procedure");
}

function calledBy({ origin: { node } }: Gap): string | undefined {
  return node.type === "statement" ? nameGivenBy(node, "PROC") : undefined;
}

/** The first call that found a procedure in its own job, and now finds none. */
function callOfLostProcedure(before: EffectiveMember, after: EffectiveMember): Gap | undefined {
  for (const [was, is] of survivors(pairJobs(before.jobs, after.jobs))) {
    const inStream = was.statements.flatMap(({ operation, name, origin }) =>
      operation === "PROC" && origin.path === undefined ? name : [],
    );
    const known = unexpandedIn([was]).map(calledBy);
    const lost = unexpandedIn([is]).find(
      (gap) => inStream.includes(calledBy(gap) ?? "") && !known.includes(calledBy(gap)),
    );
    if (lost) return lost;
  }
  return undefined;
}

/** A call with a new name, unless it may be another unknown procedure's that was renamed. */
function newUnknownCall(before: EffectiveMember, after: EffectiveMember): Gap | undefined {
  const [known, gaps] = [unexpandedIn(before.jobs).map(calledBy), unexpandedIn(after.jobs)];
  return gaps.length > known.length
    ? gaps.find((gap) => !known.includes(calledBy(gap)))
    : undefined;
}

/** Reports a call that finds an in-stream procedure now, and would not. */
export function reportLostProcedures(before: EffectiveMember, context: RuleContext): void {
  const after = context.effective;
  const wasUncalled = uncalledIn(before).map(({ name }) => name);
  const orphan = uncalledIn(after).find(({ name }) => !wasUncalled.includes(name));
  const lost = callOfLostProcedure(before, after) ?? (orphan && newUnknownCall(before, after));
  if (!lost) return;
  const name = calledBy(lost) ?? "";
  const advice = "Rename a procedure and its calls together, with a `procedure` rewrite.";
  const message = orphan
    ? `This calls ${name}, but the in-stream procedure is ${orphan.name}. ${advice}`
    : `The in-stream procedure ${name} is gone.`;
  reportAt(context, lost, message);
}

function assignmentsIn({ jobs }: EffectiveMember): EffectiveParameter[] {
  return jobs
    .flatMap(({ statements }) => statements)
    .filter(({ origin: { node } }) => node.type === "statement" && assignsSymbols(node))
    .flatMap(({ parameters }) => parameters);
}

function withoutSymbolNames(text: string): string {
  return symbolUses(text).reduceRight(
    (rest, { start, name }) => rest.slice(0, start + 1) + rest.slice(start + 1 + name.length),
    text,
  );
}

function undefinedIn({ diagnostics }: EffectiveMember): ResolutionDiagnostic[] {
  return diagnostics.filter(({ kind }) => kind === "undefined-symbol");
}

/** The symbols that have no value now, and that their job did not lack before. */
function newlyUndefined(before: EffectiveMember, after: EffectiveMember): ResolutionDiagnostic[] {
  const [old, now] = [undefinedIn(before), undefinedIn(after)];
  if (now.length === 0) return [];
  const inJob = (
    all: ResolutionDiagnostic[],
    { statements }: EffectiveJob,
  ): ResolutionDiagnostic[] => {
    const anchors = new Set(statements.map(({ origin }) => origin.anchor));
    return all.filter(({ origin }) => anchors.has(origin.anchor));
  };
  const namesOf = (some: ResolutionDiagnostic[]): Set<string> =>
    new Set(some.map(({ name }) => name));
  const lackedBy = new Map<ResolutionDiagnostic, Set<string>>();
  for (const [was, is] of survivors(pairJobs(before.jobs, after.jobs))) {
    const lacked = namesOf(inJob(old, was));
    for (const one of inJob(now, is)) lackedBy.set(one, lacked);
  }
  // A new job has only the member to go by.
  const lackedAnywhere = namesOf(old);
  return now.filter((one) => !(lackedBy.get(one) ?? lackedAnywhere).has(one.name));
}

/** Reports a symbol with no value, where one with a value stands now. */
export function reportLostValues(before: EffectiveMember, context: RuleContext): void {
  const added = newlyUndefined(before, context.effective).filter(
    (one) => "explanation" in one && !["system", "elsewhere"].includes(one.explanation),
  );
  if (added.length === 0) return;
  const seen = new Set<string>();
  const hadValues = new Set(assignmentsIn(before).map(({ keyword }) => keyword));
  const resolved = new Set(
    before.jobs
      .flatMap(({ statements }) => statements.flatMap(({ parameters }) => parameters))
      .flatMap(({ node, causes = [] }) =>
        node && causes.length > 0 ? withoutSymbolNames(node.value) : [],
      ),
  );
  for (const { name, origin, parameter: node } of added) {
    if (seen.has(name)) continue;
    seen.add(name);
    const advice = `If the system defines it, list it under "symbols".`;
    if (hadValues.has(name))
      reportAt(context, { origin, node }, `Symbol &${name} has lost its value.`);
    else {
      const isRenamed = resolved.has(withoutSymbolNames(node?.value ?? ""));
      reportAt(
        context,
        { origin, node },
        `Symbol &${name} has no value. ${advice}`,
        isRenamed ? undefined : "warning",
      );
    }
  }
}

/** Reports an assignment that is renamed without its uses, which would get another value or none. */
export function reportLostUses(before: EffectiveMember, context: RuleContext): void {
  const unusedIn = ({ diagnostics }: EffectiveMember): Set<Parameter | undefined> =>
    new Set(
      diagnostics.flatMap(({ kind, parameter }) => (kind === "unused-symbol" ? [parameter] : [])),
    );
  const [old, now] = [unusedIn(before), unusedIn(context.effective)];
  if (now.size === 0) return;
  const pairs = align(assignmentsIn(before), assignmentsIn(context.effective), printAssignment);
  for (const [was, is] of survivors(pairs)) {
    if (
      was.keyword !== is.keyword &&
      was.value === is.value &&
      now.has(is.node) &&
      !old.has(was.node)
    )
      reportAt(
        context,
        { origin: is.origin, node: is.node },
        `Nothing uses ${is.keyword}, where &${was.keyword} was used.`,
      );
  }
}
