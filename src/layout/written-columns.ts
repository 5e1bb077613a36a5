import { byFrequency } from "../language/by-frequency.js";
import { NAME_COLUMN, skipBlanks } from "../syntax/columns.js";
import type { Statement } from "../syntax/tree.js";
import { type FullLayout, DEFAULT_LAYOUT, RANGES } from "./options.js";

export type FieldColumns = Pick<FullLayout, "operationColumn" | "operandColumn">;

export interface Counted<Value> {
  readonly value: Value;
  readonly count: number;
}

/** Where the fields of a statement's first card stand. */
export interface HeadColumns extends FieldColumns {
  readonly operation: string;
  /** One blank after the name. */
  readonly earliestColumn: number;
  readonly hasOperand: boolean;
}

/** So many of the most frequent columns are looked at. */
const CANDIDATES = 3;
/** Further left, most names would push their operation out of the column. */
const LEFTMOST_IN_STEP = 10;

export function headColumnsOf({ name, operation, cards }: Statement): HeadColumns {
  const { text = "", operand = "", operandColumn = 0 } = cards[0] ?? {};
  const nameEnd = NAME_COLUMN - 1 + name.length;
  return {
    operation,
    earliestColumn: nameEnd + 2,
    operationColumn: skipBlanks(text, nameEnd, text.length) + 1,
    operandColumn,
    hasOperand: operand !== "",
  };
}

/** The most frequent of the columns that an option can name. */
export function usualColumns(
  columns: readonly number[],
  key: keyof typeof RANGES,
): Counted<number>[] {
  const { least, most } = RANGES[key];
  const counted = byFrequency(columns.filter((column) => column >= least && column <= most));
  return counted.length > CANDIDATES ? counted.slice(0, CANDIDATES) : counted;
}

/**
 * The `given` columns and those that the first cards have, each with how many first cards it would
 * leave as they are. The best come first, and among equals the given ones.
 */
export function usualFieldColumns(
  heads: readonly HeadColumns[],
  given: readonly FieldColumns[],
): Counted<FieldColumns>[] {
  const candidates: Counted<FieldColumns>[] = [];
  const add = (value: FieldColumns): void => {
    candidates.push({ value, count: countWithColumns(heads, value) });
  };
  given.forEach(add);
  for (const usual of usualColumns(operationColumnsOf(heads), "operationColumn")) {
    const spaced: number[] = [];
    for (const { operation, operationColumn, operandColumn } of heads) {
      const isSpaced = operandColumn > operationColumn + operation.length + 1;
      if (isSpaced && operationColumn === usual.value) spaced.push(operandColumn);
    }
    add({ operationColumn: usual.value, operandColumn: 0 });
    for (const { value } of usualColumns(spaced, "operandColumn"))
      add({ operationColumn: usual.value, operandColumn: value });
  }
  return candidates.sort((one, other) => other.count - one.count);
}

/** How many of the first cards these columns would leave as they are. */
export function countWithColumns(
  heads: readonly HeadColumns[],
  { operationColumn, operandColumn }: FieldColumns,
): number {
  let count = 0;
  for (const head of heads) {
    const start = Math.max(operationColumn, head.earliestColumn);
    const first = Math.max(operandColumn, start + head.operation.length + 1);
    if (head.operationColumn === start && (!head.hasOperand || head.operandColumn === first))
      count++;
  }
  return count;
}

/** In a step, an operation that only follows its name, or stands far left, is in no column. */
function operationColumnsOf(heads: readonly HeadColumns[]): number[] {
  const isInStep = ({ operation }: HeadColumns): boolean =>
    operation === "DD" || operation === "EXEC";
  const leftmost = heads.some(isInStep) ? LEFTMOST_IN_STEP : 0;
  const shown: number[] = [];
  for (const head of heads) {
    const followsName = isInStep(head) && head.operationColumn <= head.earliestColumn;
    if (head.operationColumn >= (followsName ? DEFAULT_LAYOUT.operationColumn : leftmost))
      shown.push(head.operationColumn);
  }
  return shown;
}

/** Where each continuation begins, apart from those that resume a string. */
export function continuationColumnsOf({ cards }: Statement): number[] {
  const columns: number[] = [];
  for (let index = 1; index < cards.length; index++) {
    const card = cards[index];
    if (card?.kind === "fields" && !cards[index - 1]?.endsInString)
      columns.push(card.operandColumn);
  }
  return columns;
}
