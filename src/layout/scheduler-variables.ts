import { CONTROL_M_PREFIX, TABULAR_VARIABLE } from "../scheduler/markup.js";
import { schedulerOf } from "../scheduler/scheduler-of.js";
import type { Schedule } from "../scheduler/settings.js";
import {
  type Scheduler,
  countVariables,
  findScheduler,
  mayBeScheduled,
  mayHoldVariable,
} from "../scheduler/variables.js";
import { type Measure, measureOf } from "../scheduler/widths.js";
import { joinOperands } from "../syntax/build-statement.js";
import { LAST_COLUMN } from "../syntax/columns.js";
import type { Root, Statement, StatementCard } from "../syntax/tree.js";
import type { Row } from "./rows.js";

export interface Variables extends Scheduler {
  readonly measure: Measure | undefined;
  /** The member is known to have no variable, so no card need be searched. */
  readonly isAbsent: boolean;
}

/** `text` is the member's, which is much quicker to search than its cards are. */
export function findVariables(root: Root, schedule: Schedule, text?: string): Variables {
  const scheduler = findScheduler(root, schedule.settings);
  const isAbsent = text !== undefined && !mayBeScheduled(text, scheduler);
  // `measureOf` asks for the scheduler too, but a call of it loads them all.
  const isMeasured =
    !isAbsent && !scheduler.usesColumns && schedulerOf(root, schedule.settings) !== undefined;
  return { measure: isMeasured ? measureOf(root, schedule) : undefined, isAbsent, ...scheduler };
}

/** How many columns a text gains at its widest, as far as that is known. */
export function growthOf({ measure }: Variables): ((text: string) => number) | undefined {
  return measure && ((text) => (measure(text) ?? text.length) - text.length);
}

function codeOf({ text, operand, operandColumn }: StatementCard): string {
  return text.slice(0, operandColumn - 1 + operand.length);
}

/** Reads the joined statement, so that the answer is the same however it is laid out. */
export function hasSchedulerVariable(statement: Statement, scheduler: Variables): boolean {
  if (scheduler.isAbsent) return false;
  if (!statement.cards.some(({ text }) => mayHoldVariable(text, scheduler))) return false;
  const parameters = statement.condition || joinOperands(statement.cards);
  return countVariables(statement.name, scheduler) + countVariables(parameters, scheduler) > 0;
}

/** A value would push the text of a string that is cut out of column 71. */
function isCutString(code: string): boolean {
  return code.split("'").length % 2 === 0;
}

/**
 * Whether a card fits at its widest, or `undefined` where that is not known. IWS cuts a comment
 * that a value pushes along, but Control-M may push it into column 72, or find operands in it.
 */
function fits(code: string, comment: string, { measure }: Variables): boolean | undefined {
  const widest = measure?.(code);
  if (widest === undefined) return undefined;
  const shiftsComment = comment !== "" && widest > code.length && code.includes(CONTROL_M_PREFIX);
  return widest <= LAST_COLUMN && !shiftsComment && !comment.includes(CONTROL_M_PREFIX);
}

export function leavesRoomForVariables(
  statement: Statement,
  printed: readonly Row[],
  variables: Variables,
): boolean {
  const rows = printed.filter(({ code }) => !code.startsWith("//*"));
  const cards = statement.cards.filter(({ kind }) => kind === "fields");
  if (cards.some((card) => card.endsInString) || rows.some(({ code }) => isCutString(code))) {
    return false;
  }
  const isMeasured = cards.every(
    (card) => card.mark === "" && variables.measure?.(codeOf(card)) !== undefined,
  );
  return isMeasured
    ? rows.every(({ code, comment }) => fits(code, comment, variables))
    : keepsAuthorsRoom(cards, rows, variables);
}

/**
 * A value of unknown width needs the room that its author left for it. A comment on such a card may
 * be the operands of a Control-M function, so that card does not move at all.
 */
function keepsAuthorsRoom(
  cards: readonly StatementCard[],
  rows: readonly Row[],
  scheduler: Scheduler,
): boolean {
  /** The card of each variable. */
  const homes: StatementCard[] = [];
  for (const card of cards) {
    const code = codeOf(card);
    const count = countVariables(code, scheduler);
    if (count === 0) continue;
    if (scheduler.usesColumns || card.comment !== "" || TABULAR_VARIABLE.test(code)) return false;
    for (let index = 0; index < count; index++) homes.push(card);
  }
  let next = 0;
  for (const { code, comment } of rows) {
    const count = countVariables(code, scheduler);
    if (count === 0) continue;
    const home = homes[next];
    next += count;
    // The values of two cards would share the room of one.
    if (!home || home !== homes[next - 1]) return false;
    if (comment !== "" || code.length > codeOf(home).length) return false;
  }
  return next === homes.length;
}

/** For a rewrite: tells whether new code would crowd a variable that these cards hold. */
export function crowdingTest(
  cards: readonly StatementCard[],
  variables: Variables,
): (code: string, comment?: string) => boolean {
  const [card] = cards;
  if (!card || !cards.some((each) => countVariables(codeOf(each), variables) > 0)) {
    return () => false;
  }
  const isTiedToColumns =
    variables.usesColumns ||
    cards.length > 1 ||
    TABULAR_VARIABLE.test(codeOf(card)) ||
    card.comment.includes(CONTROL_M_PREFIX);
  if (isTiedToColumns) return () => true;
  // The comma that a further card needs is let pass.
  const lengthOf = (code: string): number => code.replace(/,$/, "").length;
  return (code, comment = "") => {
    if (countVariables(code, variables) === 0) return false;
    if (isCutString(code)) return true;
    const isLonger = lengthOf(code) > lengthOf(codeOf(card));
    return !(fits(code, isLonger ? comment : "", variables) ?? !isLonger);
  };
}
