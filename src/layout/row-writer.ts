import { WITH_EXPRESSIONS, isOperation } from "../language/operations.js";
import { conditionWords } from "../language/values.js";
import {
  FIRST_CONTINUATION_COLUMN,
  LAST_CONTINUATION_COLUMN,
  STRING_RESUME_COLUMN,
} from "../syntax/columns.js";
import { cutString, hasBlankAtCut, splitAtInnerCommas } from "./break-points.js";
import type { FullLayout } from "./options.js";
import { type Row, lastCommentColumn, newRow } from "./rows.js";
import type { Unit } from "./units.js";

/** Where a unit that is too long for a card may be broken. */
export type Breaks = "commas" | "words" | "none";

const RESUME = "//".padEnd(STRING_RESUME_COLUMN - 1);
const NO_GROWTH = (): number => 0;

/** Puts the units of one statement on cards, left to right. */
export class RowWriter {
  readonly rows: Row[] = [];
  /** Set when a unit fits on no card. */
  overflowed = false;
  continuationColumn: number;
  private readonly name: string;
  private readonly operation: string;
  private readonly layout: FullLayout;
  private readonly breaks: Breaks;
  private readonly separator: string;
  private readonly operationColumn: number;
  private readonly operandColumn: number;
  /** The row that may take more. */
  private open: Row | undefined;
  private sequence = "";
  /** How many columns the text gains when a scheduler fills in its variables. */
  private readonly growth: (text: string) => number;

  constructor(
    name: string,
    operation: string,
    layout: FullLayout,
    breaks: Breaks,
    growth: (text: string) => number = NO_GROWTH,
  ) {
    this.growth = growth;
    this.name = `//${name}`;
    this.operation = operation;
    this.layout = layout;
    this.breaks = breaks;
    this.separator = operation === "IF" ? " " : "";
    this.operationColumn = Math.max(layout.operationColumn, this.name.length + 2);
    this.operandColumn = Math.max(
      layout.operandColumn,
      this.operationColumn + operation.length + 1,
    );
    this.continuationColumn =
      layout.continuationColumn || Math.min(this.operandColumn, LAST_CONTINUATION_COLUMN);
  }

  /** Whether all of `units` fit on the first card, with the comment of the last. */
  fitsOnFirstCard(units: readonly Unit[], mark: string): boolean {
    return this.fitsAt(units, mark, this.operandColumn, true);
  }

  /** The column from which `units` fit on one card, if there is one. */
  columnFor(
    units: readonly Unit[],
    mark: string,
    isFirst: boolean,
    mayShift: boolean,
  ): number | undefined {
    const usual = isFirst ? this.operandColumn : this.continuationColumn;
    const last = units.slice(-1);
    const hasComment = mark !== "" || last[0]?.comment !== "";
    // No card is shifted for a comment that has no room even after its parameter alone.
    const shifts =
      mayShift && (!hasComment || this.fitsAt(last, mark, this.continuationColumn, false));
    const leftmost = shifts ? FIRST_CONTINUATION_COLUMN : usual;
    for (let column = usual; column >= leftmost; column--) {
      if (this.fitsAt(units, mark, column, isFirst)) return column;
    }
    return undefined;
  }

  /** Puts `units` on one card: the open one if they may join it and fit, or else from `column`. */
  writeCard(units: readonly Unit[], mark: string, column: number, mayJoin: boolean): void {
    const text = units.map((unit) => unit.text).join(this.separator);
    const comment = units.at(-1)?.comment ?? "";
    this.sequence = units[0]?.sequence ?? "";
    if (mayJoin && this.open && this.joins({ text, comment }, mark)) {
      this.open.code += this.separator + text;
    } else this.begin(text, column);
  }

  /** Adds the unit to the open card if it fits there, and otherwise begins a card with it. */
  write(unit: Unit, mark: string): void {
    if (unit.sequence !== "") this.sequence = unit.sequence;
    this.writeText(unit.text, unit.comment, mark, unit.wasBroken);
  }

  /** Begins a card with `text` in its usual column, if it fits there. */
  writeIfFits(text: string): boolean {
    const column = this.usualColumn();
    const fits = this.fits(column - 1 + text.length, "", "", "");
    if (fits) this.begin(text, column);
    return fits;
  }

  /** Whether the unit would go on the open card. */
  joins({ text, comment }: Pick<Unit, "text" | "comment">, mark: string): boolean {
    const { open } = this;
    if (!open) return false;
    const code = open.code + this.separator + text;
    return this.fits(code.length + this.growth(code), comment, mark, open.sequence);
  }

  /** Puts a comment field and a mark after what was written last, if there is room. */
  comment(comment: string, mark: string, column: number): boolean {
    const row = this.rows.at(-1);
    if (!row || !hasRoomForComment(row.code.length, comment, mark, row.sequence)) return false;
    row.comment = comment;
    row.commentColumn = column;
    row.alignComments = this.layout.alignComments;
    row.mark = mark;
    this.endCard();
    return true;
  }

  /** Adds a finished row. */
  add(row: Row): void {
    this.rows.push(row);
    this.endCard();
  }

  endCard(): void {
    this.open = undefined;
  }

  private fitsAt(units: readonly Unit[], mark: string, column: number, isFirst: boolean): boolean {
    let end = column - 1 - this.separator.length;
    for (const { text } of units) end += this.separator.length + text.length;
    if (this.growth !== NO_GROWTH) {
      const code = units.map(({ text }) => text).join(this.separator);
      end += this.growth(isFirst ? `${this.name} ${code}` : code);
    }
    return this.fits(end, units.at(-1)?.comment ?? "", mark, units[0]?.sequence ?? "");
  }

  private fits(end: number, comment: string, mark: string, sequence: string): boolean {
    return end <= this.layout.endColumn && hasRoomForComment(end, comment, mark, sequence);
  }

  private writeText(text: string, comment: string, mark: string, wasBroken: boolean): void {
    if (this.open && this.joins({ text, comment }, mark)) {
      this.open.code += this.separator + text;
      return;
    }
    const column = this.usualColumn();
    const width = text.length + this.growth(this.rows.length === 0 ? `${this.name} ${text}` : text);
    // A parameter is not broken for its comment's sake, unless its author did so.
    if (this.fits(column - 1 + width, wasBroken ? comment : "", mark, this.sequence)) {
      this.begin(text, column);
      return;
    }
    const parts = this.split(text);
    if (parts.length > 1) {
      this.endCard();
      parts.forEach((part, index) => {
        if (index < parts.length - 1) this.writeText(part, "", "", false);
        else this.writeText(part, comment, mark, false);
      });
      return;
    }
    const rightmost = this.layout.endColumn - width + 1;
    if (rightmost >= this.leftmostColumn()) this.begin(text, Math.min(column, rightmost));
    else this.writeString(text, column);
  }

  private split(text: string): string[] {
    const isExpression = WITH_EXPRESSIONS.has(this.operation) && /(?:WHEN|ERROR)=\(/.test(text);
    if (this.breaks === "none" || isExpression) return [text];
    return this.breaks === "words" ? conditionWords(text) : splitAtInnerCommas(text);
  }

  /** Where the next card's parameters begin. */
  private usualColumn(): number {
    return this.rows.length === 0 ? this.operandColumn : this.continuationColumn;
  }

  private leftmostColumn(): number {
    if (this.rows.length > 0) return FIRST_CONTINUATION_COLUMN;
    return this.name.length + this.operation.length + 3;
  }

  private writeString(text: string, wanted: number): void {
    const columns: number[] = [];
    for (let column = wanted; column >= this.leftmostColumn(); column--) columns.push(column);
    const rightmost = this.rows.length > 0 ? LAST_CONTINUATION_COLUMN : wanted + RESUME.length;
    for (let column = wanted + 1; column <= rightmost; column++) columns.push(column);

    let choice: { column: number; parts: string[] } | undefined;
    for (const column of this.operation === "IF" ? [] : columns) {
      const parts = cutString(text, column);
      if (!parts || RESUME.length + (parts.at(-1)?.length ?? 0) > this.layout.endColumn) continue;
      const isPlain = !hasBlankAtCut(parts);
      if (isPlain || !choice) choice = { column, parts };
      if (isPlain) break;
    }
    if (!choice) this.overflowed = true;
    const [first = text, ...rest] = choice?.parts ?? [];
    this.begin(first, choice?.column ?? wanted);
    for (const part of rest) {
      this.open = newRow(RESUME + part, false);
      this.rows.push(this.open);
    }
  }

  private begin(text: string, column: number): void {
    let lead = "//";
    if (this.rows.length === 0) {
      const operationColumn = Math.min(this.operationColumn, column - this.operation.length - 1);
      lead = this.name.padEnd(operationColumn - 1) + this.operation;
    } else if (isOperation(this.separator === "" ? text : (text.split(" ", 1)[0] ?? ""))) {
      // The card would read as a statement of its own.
      this.overflowed = true;
    }
    this.open = newRow(text === "" ? lead : lead.padEnd(column - 1) + text, false);
    this.open.sequence = this.sequence;
    this.sequence = "";
    this.rows.push(this.open);
  }
}

function hasRoomForComment(end: number, comment: string, mark: string, sequence: string): boolean {
  if (comment === "" && mark === "") return true;
  return end + (comment === "" ? 0 : 1 + comment.length) <= lastCommentColumn(mark, sequence);
}
