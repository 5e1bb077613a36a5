import { LAST_COLUMN, trimBlanks } from "../syntax/columns.js";
import { assignsSymbols } from "../syntax/symbols.js";
import type { Statement, StatementCard } from "../syntax/tree.js";
import type { KeptReason } from "./kept.js";
import { mayReorder, orderUnits } from "./keyword-order.js";
import type { LayoutOptions, SequenceNumbers, FullLayout } from "./options.js";
import { type Breaks, RowWriter } from "./row-writer.js";
import { type Row, newRow } from "./rows.js";
import { type Segment, segmentsOf } from "./segments.js";
import { plainCardRow } from "./sequence-fields.js";
import { type Unit, unitsOf } from "./units.js";
import { type WholeCards, findWholeCards } from "./whole-cards.js";

interface StatementSetting {
  readonly layout: FullLayout;
  readonly keywordOrder: LayoutOptions["keywordOrder"];
  readonly sequenceNumbers: SequenceNumbers;
  /** What stands on each card must stay there. */
  readonly hasFixedBreaks: boolean;
  readonly growth?: ((text: string) => number) | undefined;
}

const NO_WHOLE_CARDS: WholeCards = new Map();

export function breaksOf(statement: Statement): Breaks {
  if (statement.operation === "IF") return "words";
  return assignsSymbols(statement) ? "none" : "commas";
}

/** Lays out a statement that has no problems, or says why that cannot be done. */
export function printStatement(
  statement: Statement,
  setting: StatementSetting,
): Row[] | KeptReason {
  const { layout, keywordOrder, sequenceNumbers, hasFixedBreaks } = setting;
  const preserves = layout.pack === "preserve" || layout.pack === "wrap";
  const sorts = keywordOrder.size > 0 && !hasFixedBreaks && mayReorder(statement, keywordOrder);
  const keepsCards = preserves || (statement.cards.length === 1 && typeof layout.pack !== "number");
  const shifted = keepsCards && !sorts && !setting.growth && shiftCards(statement, layout);
  if (shifted) return shifted;

  const segments = segmentsOf(statement);
  const keepsSequence = sequenceNumbers === "keep";
  const hasSequence = keepsSequence && statement.cards.some((card) => card.sequence !== "");
  // Behind a string or a condition that a new break leaves open, such text would read as its end.
  if (hasSequence && statement.cards.some((card) => /'|THEN/.test(card.sequence))) {
    return "long-comment";
  }
  const pinsStrings = hasSequence || hasFixedBreaks || preserves;
  const isPinned = (segment: Segment): boolean =>
    mustBeCopied(segment) || (pinsStrings && segment.cards.length > 1);
  // Once one card cannot be joined, none is, so that a second run finds the same cards.
  const isTiedToCards = hasSequence || hasFixedBreaks || segments.some(isPinned);
  let units = unitsOf(statement, segments, {
    keepsBreaks: isTiedToCards || preserves,
    keepsSequence,
    keepsCards: hasFixedBreaks,
    isPinned,
  });
  const breaks = hasFixedBreaks ? "none" : breaksOf(statement);
  const writer = new RowWriter(statement.name, statement.operation, layout, breaks, setting.growth);
  const mark = segments.at(-1)?.last.mark ?? "";
  const hasAnnotations =
    hasSequence || mark !== "" || statement.cards.some(({ comment }) => comment !== "");
  const wholeCards =
    hasAnnotations && !hasFixedBreaks ? findWholeCards(units, writer, mark) : NO_WHOLE_CARDS;
  if (sorts)
    units = orderUnits(statement.operation, units, keywordOrder, isTiedToCards, wholeCards);
  const packing = {
    most: mostUnitsOnCard(writer, units, mark, layout),
    wholeCards,
    // A second run would sort what had been joined.
    joinsWholeCards: !sorts,
    lastMark: mark,
  };
  if (!writeUnits(writer, statement, units, packing, setting)) return "comment-too-long";
  if (writer.overflowed) return "too-long";
  if (mark !== "") {
    for (const card of statement.cards) {
      if (card.kind === "continued-comment") writer.add(copyCard(card, keepsSequence, false));
    }
  }
  return writer.rows;
}

/**
 * The usual case, which needs no units: each card holds only parameters, and they fit in their new
 * column. Gives nothing for any other.
 */
function shiftCards({ name, operation, cards }: Statement, layout: FullLayout): Row[] | undefined {
  if (operation === "IF" || !cards.every(isPlain)) return undefined;
  const writer = new RowWriter(name, operation, layout, "none");
  for (const { operand } of cards) if (!writer.writeIfFits(operand)) return undefined;
  return writer.overflowed ? undefined : writer.rows;
}

function isPlain({ kind, comment, mark, sequence, endsInString }: StatementCard): boolean {
  return kind === "fields" && comment === "" && mark === "" && sequence === "" && !endsInString;
}

/** How the system reads blanks at a cut, or a marked card with no comma, is not documented. */
function mustBeCopied({ cards, last }: Segment): boolean {
  if (cards.length === 1) return false;
  return cards.some((card, index) => {
    if (card === last) return index > 0 && card.operand.startsWith(" ");
    return card.mark !== "" || card.operand.startsWith(" ") || card.operand.endsWith(" ");
  });
}

function copyCard(card: StatementCard, keepsSequence: boolean, withoutComment: boolean): Row {
  const end = withoutComment ? card.operandColumn - 1 + card.operand.length : LAST_COLUMN;
  const row = newRow(trimBlanks(card.text.slice(0, end)), false);
  if (!withoutComment) row.mark = card.mark;
  if (keepsSequence) row.sequence = card.sequence;
  return row;
}

/** How the units are dealt out to cards. */
interface Packing {
  /** The most units on a card. */
  readonly most: number;
  readonly wholeCards: WholeCards;
  /** A whole card may take in the units before it. */
  readonly joinsWholeCards: boolean;
  /** Column 72 of the last card. */
  readonly lastMark: string;
}

function writeUnits(
  writer: RowWriter,
  statement: Statement,
  units: readonly Unit[],
  { most, wholeCards, joinsWholeCards, lastMark }: Packing,
  { layout, sequenceNumbers, hasFixedBreaks }: StatementSetting,
): boolean {
  const sharesFirstCard =
    layout.pack === "auto" &&
    statement.operation.startsWith("JOB") &&
    statement.children[1]?.keyword === "";
  let count = 0;
  for (let start = 0, end; start < units.length; start = end) {
    const whole = wholeCards.get(start);
    end = start + (whole?.size ?? 1);
    const unit = units[end - 1];
    if (!unit) break;
    let mark = end === units.length ? lastMark : "";
    // A symbol's blank turns the comma into comment, and then a mark after it is not needless.
    if (hasFixedBreaks) mark = unit.segment?.last.mark ?? "";
    if (whole) {
      const mayJoin = joinsWholeCards && count + whole.size <= most;
      writer.writeCard(units.slice(start, end), mark, whole.column, mayJoin);
    } else {
      // An omitted positional is a bare comma, which is no parameter to count.
      const isOmitted = unit.text === ",";
      const isProgrammer = sharesFirstCard && start === 1 && writer.rows.length === 1;
      if (count >= most && !isOmitted && !isProgrammer) writer.endCard();
      if (!writer.joins(unit, mark)) count = 0;
      if (!isOmitted) count++;
      writeUnit(writer, unit, mark, sequenceNumbers === "keep");
    }
    const hasComment = unit.comment !== "" || mark !== "";
    const column = layout.alignComments === "preserve" ? unit.commentColumn : layout.commentColumn;
    if (hasComment && !writer.comment(unit.comment, mark, column)) return false;
    if (unit.endsCard) writer.endCard();
    if (!unit.segment) continue;
    for (const { text } of unit.segment.between) writer.add(plainCardRow(text, sequenceNumbers));
  }
  return true;
}

function writeUnit(writer: RowWriter, unit: Unit, mark: string, keepsSequence: boolean): void {
  if (!unit.pinned) writer.write(unit, mark);
  else
    for (const card of unit.pinned) writer.add(copyCard(card, keepsSequence, !card.endsInString));
}

function mostUnitsOnCard(
  writer: RowWriter,
  units: readonly Unit[],
  mark: string,
  { pack }: FullLayout,
): number {
  if (typeof pack === "number") return pack;
  if (pack !== "auto") return Infinity;
  const last = units.at(-1);
  const mustBreak = units.some((unit) => unit !== last && (unit.endsCard || unit.comment !== ""));
  return !mustBreak && writer.fitsOnFirstCard(units, mark) ? Infinity : 1;
}
