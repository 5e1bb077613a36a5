import type { Finding } from "../../engine/finding.js";
import type { CardContext } from "../../flow/step-cards.js";
import { groupBy } from "../../language/group-by.js";
import { align, survivors } from "../align.js";
import type { Comparison } from "./comparison.js";
import { mentionsOf } from "./mentions.js";

/** Why a name may have been left against the user's wish. */
export interface Wishes {
  readonly isHeld: (path: string) => boolean;
  /** Whether a rewrite was to change the name on every DD of a file. */
  readonly wasToRename: (path: string, name: string) => boolean;
}

const BECOMES = "It becomes";

/** Whether `reportSplits` made the finding. */
export function isSplit({ related }: Finding): boolean {
  return related.some(({ message }) => message.startsWith(BECOMES));
}

/**
 * Reports each data set that the change renames in one place and leaves in another. That is an
 * error where a rewrite was held back or could not reach it, and a warning where the user chose to leave it.
 */
export function reportSplits(
  { before, after, context }: Comparison,
  oldContext: CardContext,
  { isHeld, wasToRename }: Wishes,
): void {
  const mentions = mentionsOf(after, context);
  const pairs = survivors(
    align(mentionsOf(before, oldContext), mentions, ({ dd, name }) => `${dd} ${name}`),
  );
  const own = context.member.path;
  for (const [name, group] of groupBy(pairs, ([old]) => old.name)) {
    const now = group.map(([, mention]) => mention);
    const changed = now.find((mention) => mention.name !== name);
    if (!changed) continue;
    const others = now.filter((mention) => mention.name !== changed.name);
    const held = others.find((mention) => {
      const paths = [mention, ...mention.causes].map(({ path = own }) => path);
      const isMissed =
        mention.isParameter &&
        mention.name === name &&
        paths.every((path) => wasToRename(path, name));
      return isMissed || paths.some(isHeld);
    });
    const other = held ?? others[0];
    if (!other) continue;
    const { origin, path = origin.via && own, at } = other;
    const here = other.name === name ? "stays as it is here" : `becomes ${other.name} here`;
    context.report({
      node: origin.anchor,
      path,
      at,
      message: `${name} ${here}, and becomes ${changed.name} elsewhere in the job.`,
      severity: held ? undefined : "warning",
      related: [{ ...changed.at, path: changed.path, message: `${BECOMES} ${changed.name} here.` }],
    });
  }
}
