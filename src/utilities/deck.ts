import type { Deck, UtilityStep } from "./model.js";

/** The cards of a DD. If it is missing there are none, unless a caller may add it. */
export function deckOf(step: UtilityStep, dd: string): Deck {
  return step.cardsOf(dd) ?? (step.hasAllDds ? [] : [undefined]);
}
