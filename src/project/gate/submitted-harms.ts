import { checkVariants } from "../../engine/check-submitted.js";
import { type Finding, newFinding } from "../../engine/finding.js";
import { viewOf } from "../../engine/member-view.js";
import { nodeAt } from "../../engine/range.js";
import type { ActiveRule } from "../../engine/rule.js";
import { groupBy } from "../../language/group-by.js";
import type { EffectiveMember } from "../../resolve/effective.js";
import { resolveMember } from "../../resolve/resolve-member.js";
import { jobWhen } from "../../resolve/scheduled-jobs.js";
import { describeUnreached } from "../../scheduler/describe.js";
import type { Variant } from "../../scheduler/submissions.js";
import type { Root } from "../../syntax/tree.js";
import type { Version } from "./new-errors.js";
import { isSplit } from "./splits.js";

export interface ParsedVersion extends Version {
  readonly root: Root;
}

/**
 * Makes a comparison in each job that a scheduler submits, and gives what the written member did
 * not show. It also names the cards that no job reached.
 */
export function submittedHarms(
  before: ParsedVersion,
  after: ParsedVersion,
  comparing: (old: EffectiveMember) => ActiveRule,
  known: readonly Finding[],
): Finding[] {
  const view = viewOf(after.root, after.run);
  const variants = view.variants();
  if (!variants) return [];
  const ruleFor = (variant?: Variant): ActiveRule => {
    const { root, environment } = jobWhen(before.root, before.run, variant?.conditions ?? [], true);
    return comparing(resolveMember(root, environment));
  };
  const harms = checkVariants(
    view,
    after.run,
    variants,
    (variant) => [ruleFor(variant)],
    () => undefined,
  )
    .filter((one) => !known.some((written) => isSameHarm(written, one)))
    .map((one) => heldForVariable(one, after.run.path));
  const notes = [...groupBy(variants.unreached, ({ reason }) => reason).values()].flatMap(
    (cards) => {
      const node = nodeAt(after.root, cards[0].line);
      const message = `The change was not checked as submitted, ${describeUnreached(cards).join()}.`;
      return node ? newFinding(view, ruleFor(), { node, message, severity: "info" }, "none") : [];
    },
  );
  return [...harms, ...notes];
}

/** A card may have two harms. The message of a submitted job may go on to name its sample values. */
function isSameHarm(written: Finding, submitted: Finding): boolean {
  if (written.path !== submitted.path || written.line !== submitted.line) return false;
  return written.column === submitted.column || submitted.message.startsWith(written.message);
}

/** A split within one member that only its values show is none that the user chose. */
function heldForVariable(finding: Finding, path: string): Finding {
  const { related } = finding;
  if (!isSplit(finding) || [finding, ...related].some((place) => place.path !== path))
    return finding;
  const message = `${finding.message} A scheduler variable gives the name: change its value first.`;
  return { ...finding, severity: "error", message };
}
