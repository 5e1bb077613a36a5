import { LIMITS } from "../../language/limits.js";
import { exactPattern, patternsOverlap, readNamePattern } from "../../language/name-patterns.js";
import type { ControlCards, NameOnCard } from "../model.js";
import { hasVariable } from "../reader/unknown-text.js";
import type { CardChange } from "./changes.js";
import type { CardRefusal } from "./rewrite-cards.js";

/** Whole leading qualifiers, as they are and as they are to be. */
export interface QualifierChange {
  readonly from: string;
  readonly to: string;
}

export interface Renaming {
  readonly changes: readonly CardChange[];
  readonly refusals: readonly CardRefusal[];
}

const ANYWAY = 'with "data" in the rewrite\'s "in", it is changed all the same';

const startsWithQualifiers = (name: string, qualifiers: string): boolean =>
  name === qualifiers || name.startsWith(`${qualifiers}.`);

/** Whether a pattern takes in names that begin with these qualifiers, along with others. */
function overlaps(pattern: string, qualifiers: string): boolean {
  if (/^[*%]/.test(pattern)) return false;
  const level = [...exactPattern(qualifiers), ...readNamePattern("**")];
  return patternsOverlap(readNamePattern(pattern), level);
}

/** For a change such as A.B to A, which would make A.B.C of A.B.B.C, and then A.C of that. */
export const changesAgain = (from: string): string =>
  `the new name would begin with ${from} too, and so change again on the next run`;

function reasonAgainst(
  { text, kind, range }: NameOnCard,
  { from, to }: QualifierChange,
  takesPossible: boolean,
  limit: number,
): string | undefined {
  if (!takesPossible && kind === "prefixed")
    return `TSO puts the user's prefix before a name without apostrophes; ${ANYWAY}`;
  if (!takesPossible && kind === "possible")
    return `it is not known whether this operand names a data set; ${ANYWAY}`;
  if (range.end - range.start < from.length) return "the name is split over two cards";
  const name = to + text.slice(from.length);
  if (to.length < from.length && startsWithQualifiers(name, from)) return changesAgain(from);
  const fixed = hasVariable(name) ? name.replace(/[&%?{<].*/, "") : name;
  return fixed.length > limit
    ? `${name} would have ${name.length} characters, and the limit is ${limit}`
    : undefined;
}

/**
 * The changes that rename data sets on the cards of one DD. With `takesPossible`, whatever looks
 * like such a name is changed too.
 */
export function planRenaming(
  cards: ControlCards,
  dd: string,
  change: QualifierChange,
  takesPossible = false,
): Renaming {
  const { from, to } = change;
  const changes = new Map<string, CardChange>();
  const refusals: CardRefusal[] = [];
  const effects = cards.commands.flatMap((command) => command.effects);
  const groups = new Set(
    effects.filter(({ entryType }) => entryType === "gdg").map(({ name }) => name),
  );
  for (const found of cards.dataSetNames) {
    const { card, start } = found.range;
    const name = cards.utility === "TSO" ? found.text.toUpperCase() : found.text;
    // Where the new qualifiers begin with the old, a name that has them is already done.
    if (found.range.dd !== dd || (to.startsWith(`${from}.`) && startsWithQualifiers(name, to)))
      continue;
    if (!startsWithQualifiers(name, from)) {
      if (found.kind === "pattern" && overlaps(name, from))
        refusals.push({ card, start, reason: `${found.text} stands for other data sets too` });
      continue;
    }
    const limit = groups.has(found.text) ? LIMITS.generationGroupName : LIMITS.dataSetName;
    const reason = reasonAgainst(found, change, takesPossible, limit);
    if (reason === undefined)
      changes.set(`${card} ${start}`, { card, start, end: start + from.length, text: to });
    else refusals.push({ card, start, reason });
  }
  return { changes: [...changes.values()], refusals };
}
