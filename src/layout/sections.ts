import { CA7_PREFIX } from "../scheduler/markup.js";
import { schedulerOf } from "../scheduler/scheduler-of.js";
import { JclError } from "../syntax/errors.js";
import { MAX_CARDS, MAX_CHARACTERS } from "../syntax/limits.js";
import { parseForLayout } from "../syntax/parse.js";
import type { Root } from "../syntax/tree.js";
import { mayHoldDirective } from "./directives.js";
import type { Kept } from "./kept.js";
import { MOST_PASSES, MemberColumns, hasSameColumns, withMemberColumns } from "./member-columns.js";
import type { LayoutOptions } from "./options.js";
import { type PrintContext, type Printed, printContextOf } from "./print-member.js";

/** A text as it is laid out. `changed` is the tree of the new text, if there is one. */
export interface Formatted {
  readonly printed: Printed;
  readonly changed: Root | undefined;
}

type FormatSection = (text: string, root: Root, printContext: PrintContext) => Formatted;

interface Pass {
  readonly printed: Printed;
  /** The options with the member's columns, as they were and as they now are. */
  readonly before: LayoutOptions;
  readonly after: LayoutOptions;
}

/** In characters. The tree of this much is gone before the garbage collector has to move it. */
const SECTION_LENGTH = 8000;
const FEWEST_SECTIONS = 10;

const STEP_OR_JOB = /(?<=\n)\/\/[A-Z$#@][A-Z0-9$#@]{0,7} +(?:EXEC|JOB) /g;
/** Stands for the statement that begins the next section, so that each is read as in the member. */
const NEXT_STEP = "//NEXT EXEC PGM=NEXT\n";
const NEXT_STEP_NAME = "\n//NEXT ";

/**
 * Formats a very long member a few steps at a time, since its whole tree would take 50 times the
 * memory of its text. The result is the same. It gives nothing, and leaves the member to be
 * formatted whole, wherever one part may bear on the layout of another.
 */
export function formatInSections(
  text: string,
  options: LayoutOptions,
  format: FormatSection,
  length = SECTION_LENGTH,
): Printed | undefined {
  if (text.length < FEWEST_SECTIONS * length || !mayBeCut(text, options)) return undefined;
  const passOver = (source: string, columns: LayoutOptions): Pass | undefined =>
    formatSections(source, { options, columns, format, length });
  try {
    // The beginning mostly has the columns of the whole, which saves reading the member for them.
    const sample =
      options.columnsFrom === "member" && readSection(text, 0, FEWEST_SECTIONS * length);
    const guess = sample ? withMemberColumns(sample.root, options) : options;
    let last = passOver(text, guess);
    if (last && !hasSameColumns(guess, last.before)) last = passOver(text, last.before);
    const kept = last?.printed.kept ?? [];
    for (
      let pass = 0;
      last && pass < MOST_PASSES && !hasSameColumns(last.before, last.after);
      pass++
    )
      last = passOver(last.printed.text, last.after);
    return last && { text: last.printed.text, kept };
  } catch (error) {
    // Formatting the whole member gives the error again, with its true place.
    if (error instanceof JclError) return undefined;
    throw error;
  }
}

interface Setting {
  readonly options: LayoutOptions;
  /** The options with the columns that this pass gives. */
  readonly columns: LayoutOptions;
  readonly format: FormatSection;
  readonly length: number;
}

function formatSections(
  text: string,
  { options, columns, format, length }: Setting,
): Pass | undefined {
  const texts: string[] = [];
  const kept: Kept[] = [];
  const [before, after] = [new MemberColumns(options), new MemberColumns(options)];
  let [cardsRead, cardsPrinted] = [0, 0];
  for (let start = 0; start < text.length;) {
    const { section, root, end } = readSection(text, start, length);
    const printContext = printContextOf(root, columns, {}, section);
    if (bearsOnOthers(root, printContext)) return undefined;
    const { printed, changed = root } = format(section, root, printContext);
    const isLast = end === text.length;
    before.note(isLast ? root.children : root.children.slice(0, -1));
    after.note(isLast ? changed.children : changed.children.slice(0, -1));
    const own = isLast
      ? printed.text
      : printed.text.slice(0, printed.text.lastIndexOf(NEXT_STEP_NAME) + 1);
    const cards = countCards(text.slice(start, end));
    for (const one of printed.kept) {
      if (isLast || one.line <= cards) kept.push({ ...one, line: one.line + cardsRead });
    }
    texts.push(own);
    cardsRead += cards;
    cardsPrinted += countCards(own);
    if (Math.max(cardsRead, cardsPrinted) >= MAX_CARDS) return undefined;
    start = end;
  }
  return {
    printed: { text: texts.join(""), kept },
    before: before.toOptions(),
    after: after.toOptions(),
  };
}

function mayBeCut(text: string, options: LayoutOptions): boolean {
  const layouts = [options.statement, ...options.byStatement.values()];
  return (
    options.sequenceNumbers !== "renumber" &&
    layouts.every(({ ifIndent, alignComments }) => ifIndent === 0 && alignComments !== "member") &&
    text.length <= MAX_CHARACTERS &&
    // Which characters end a card is decided for the member as a whole.
    !["\r", "\x85", CA7_PREFIX].some((part) => text.includes(part)) &&
    !mayHoldDirective(text)
  );
}

function bearsOnOthers(root: Root, { hazards, scheduler }: PrintContext): boolean {
  return (
    hazards.movesCardEnd.size + hazards.suppliesApostrophe.size > 0 ||
    root.children.some((node) => node.type === "directive") ||
    (!scheduler.isAbsent && schedulerOf(root) !== undefined)
  );
}

/** The text from `start` to a step or a job, with `NEXT_STEP` in the place of that. */
function readSection(
  text: string,
  start: number,
  length: number,
): { section: string; root: Root; end: number } {
  for (let least = length; ; least *= 2) {
    STEP_OR_JOB.lastIndex = start + least;
    const end = STEP_OR_JOB.exec(text)?.index ?? text.length;
    const section = text.slice(start, end) + (end === text.length ? "" : NEXT_STEP);
    const root = parseForLayout(section);
    if (end === text.length || endsCleanly(root, end - start)) return { section, root, end };
  }
}

/** The cut must not be in data, nor after a comment field, which the next may line up with. */
function endsCleanly({ children }: Root, offset: number): boolean {
  const [before, next] = children.slice(-2);
  return (
    next?.type === "statement" &&
    next.position.start.offset === offset &&
    (before?.type !== "statement" || before.cards.every(({ comment }) => comment === ""))
  );
}

function countCards(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
