import { OPERATIONS } from "../language/operations.js";
import { JclError } from "../syntax/errors.js";
import type { MemberNode } from "../syntax/tree.js";
import { Context } from "./context.js";
import type { MemberView } from "./member-view.js";
import type { ActiveRule, Report, Visitor } from "./rule.js";

export class RuleFailure extends JclError {}

/** A rule's own code failed. The member stays as it was. */
export function ruleFailure(ruleId: string, error: unknown, node?: MemberNode): JclError {
  const cause = error instanceof Error ? error.message : String(error);
  return new RuleFailure(`The rule "${ruleId}" failed: ${cause}`, node?.position.start);
}

/** Walks one rule through the member, and gives back what it reported and was not silenced. */
export function collectReports(
  view: MemberView,
  active: ActiveRule,
  raiseExitCode: (code: number) => void,
): Report[] {
  const { rule } = active;
  const reports: Report[] = [];
  const cursor: Cursor = { node: undefined };
  try {
    const visitor = rule.create(new Context(view, active, reports, raiseExitCode));
    checkVisitor(visitor);
    if (hasMoreThanMemberEnd(visitor)) walk(view, visitor, cursor);
    visitor.memberEnd?.(view.member);
  } catch (error) {
    throw ruleFailure(rule.id, error, cursor.node);
  }
  return reports;
}

const VISITS: ReadonlySet<string> = new Set([
  ...OPERATIONS,
  ...["node", "statement", "comment", "data", "stepEnd", "jobEnd", "memberEnd"],
]);

const ASYNC_FUNCTION = (async (): Promise<void> => Promise.resolve()).constructor;

/** A misspelt or an asynchronous visitor would find nothing, and say nothing about it. */
function checkVisitor(visitor: Visitor | undefined): void {
  if (!visitor) throw new TypeError("create() must give back an object of visitors.");
  if (visitor instanceof Promise) throw new TypeError("create() must not be async.");
  for (const name in visitor) {
    if (!VISITS.has(name))
      throw new TypeError(`"${name}" is not a visitor: expected one of ${[...VISITS].join(", ")}.`);
    if (visitor[name as keyof Visitor]?.constructor === ASYNC_FUNCTION) {
      throw new TypeError(`The visitor "${name}" must not be async.`);
    }
  }
}

/** Most built-in rules read the effective job at the end, and need no walk. */
function hasMoreThanMemberEnd(visitor: Visitor): boolean {
  if (Object.getPrototypeOf(visitor) !== Object.prototype) return true;
  for (const name in visitor) if (name !== "memberEnd") return true;
  return false;
}

interface Cursor {
  node: MemberNode | undefined;
}

function walk({ root, member }: MemberView, visitor: Visitor, cursor: Cursor): void {
  const { stepEnd, jobEnd } = visitor;
  let steps = 0;
  let jobs = 0;
  for (const node of root.children) {
    cursor.node = node;
    visitor.node?.(node);
    if (node.type === "statement") {
      visitor.statement?.(node);
      visitor[node.operation]?.(node);
    } else if (node.type === "comment") visitor.comment?.(node);
    else if (node.type === "data") visitor.data?.(node);
    const step = stepEnd && member.steps[steps];
    if (step && step.nodes.at(-1) === node) {
      steps++;
      visitor.stepEnd?.(step);
    }
    const job = jobEnd && member.jobs[jobs];
    if (job && job.nodes.at(-1) === node) {
      jobs++;
      visitor.jobEnd?.(job);
    }
  }
  cursor.node = undefined;
}
