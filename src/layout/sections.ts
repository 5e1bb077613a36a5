import { CA7_PREFIX } from "../scheduler/markup.js";
import { schedulerOf } from "../scheduler/scheduler-of.js";
import { JclError } from "../syntax/errors.js";
import { MAX_CARDS, MAX_CHARACTERS } from "../syntax/limits.js";
import { parseForLayout } from "../syntax/parse.js";
import type { Root } from "../syntax/tree.js";
import { mayHoldDirective } from "./directives.js";
import type { Kept } from "./kept.js";
import type { LayoutOptions } from "./options.js";
import { type PrintContext, type Printed, printContextOf } from "./print-member.js";

type FormatSection = (text: string, root: Root, printContext: PrintContext) => Printed;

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
  const texts: string[] = [];
  const kept: Kept[] = [];
  let [cardsRead, cardsPrinted] = [0, 0];
  try {
    for (let start = 0; start < text.length;) {
      const { section, root, end } = readSection(text, start, length);
      const printContext = printContextOf(root, options);
      if (bearsOnOthers(root, printContext)) return undefined;
      const printed = format(section, root, printContext);
      const own =
        end === text.length
          ? printed.text
          : printed.text.slice(0, printed.text.lastIndexOf(NEXT_STEP_NAME) + 1);
      const cards = countCards(text.slice(start, end));
      for (const one of printed.kept) {
        if (end === text.length || one.line <= cards)
          kept.push({ ...one, line: one.line + cardsRead });
      }
      texts.push(own);
      cardsRead += cards;
      cardsPrinted += countCards(own);
      if (Math.max(cardsRead, cardsPrinted) >= MAX_CARDS) return undefined;
      start = end;
    }
  } catch (error) {
    // Formatting the whole member gives the error again, with its true place.
    if (error instanceof JclError) return undefined;
    throw error;
  }
  return { text: texts.join(""), kept };
}

function mayBeCut(text: string, options: LayoutOptions): boolean {
  const layouts = [options.statement, ...options.byStatement.values()];
  return (
    options.columnsFrom === "options" &&
    options.sequenceNumbers !== "renumber" &&
    layouts.every(({ ifIndent, alignComments }) => ifIndent === 0 && alignComments !== "member") &&
    text.length <= MAX_CHARACTERS &&
    // Which characters end a card is decided for the member as a whole.
    !["\r", "\x85", CA7_PREFIX].some((part) => text.includes(part)) &&
    !mayHoldDirective(text)
  );
}

function bearsOnOthers(root: Root, { hazards }: PrintContext): boolean {
  return (
    hazards.movesCardEnd.size + hazards.suppliesApostrophe.size > 0 ||
    root.children.some((node) => node.type === "directive") ||
    schedulerOf(root) !== undefined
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
