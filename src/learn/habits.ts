import { type FullLayout, DEFAULT_LAYOUT, RANGES } from "../layout/options.js";
import {
  continuationColumnsOf,
  headColumnsOf,
  usualColumns,
  usualFieldColumns,
} from "../layout/written-columns.js";
import { isProcedureCall } from "../syntax/symbols.js";
import type { Statement } from "../syntax/tree.js";

/** Options that are worth trying together. */
export type Habit = Partial<FullLayout>;

export interface Specimen {
  readonly statement: Statement;
  /** How many IF blocks it stands in. */
  readonly depth: number;
}

/** How many of the most frequent columns are tried. */
const TRIED = 3;
/** With this share of the cards, a habit is the house's. */
const MAJORITY = 0.7;
/** One blank after the name, whatever its length. It lines nothing up, so it needs a majority. */
const AFTER_THE_NAME = { operationColumn: RANGES.operationColumn.least, operandColumn: 0 };
const INDENTS = [1, 2, 3, 4];

/** The habits that some statements show, the likeliest first. Each names a real column. */
export function habitsOf(specimens: readonly Specimen[]): Habit[] {
  const statements = specimens.map(({ statement }) => statement);
  const outermost = specimens.filter(({ depth }) => depth === 0);
  const fields = fieldHabits(outermost.map(({ statement }) => statement));
  const continuations = continuationHabits(statements);
  const packs = (["fill", 1, 2, "wrap"] as const).map((pack) => ({ pack }));
  const hasOverrides = statements.some((each) => isProcedureCall(each) || each.name.includes("."));
  const alignments = (["operations", "operands"] as const).map((alignOverrides) => ({
    alignOverrides,
  }));
  return [
    // A continued statement stays as it is only when all of these are right at once.
    { ...fields[0], ...continuations[0] },
    ...packs.map((pack) => ({ ...fields[0], ...continuations[0], ...pack })),
    { pack: "wrap" },
    ...fields,
    ...continuations,
    ...commentHabits(statements),
    ...(hasOverrides ? alignments : []),
    ...(outermost.length < specimens.length ? INDENTS.map((ifIndent) => ({ ifIndent })) : []),
  ];
}

function fieldHabits(statements: readonly Statement[]): Habit[] {
  const usual = usualFieldColumns(statements.map(headColumnsOf), [AFTER_THE_NAME]).filter(
    ({ value, count }) => count > (value === AFTER_THE_NAME ? statements.length * MAJORITY : 0),
  );
  return usual.slice(0, TRIED).map(({ value }) => value);
}

function continuationHabits(statements: readonly Statement[]): Habit[] {
  const columns = statements.flatMap((statement) => continuationColumnsOf(statement).slice(0, 1));
  if (columns.length === 0) return [];
  const usual = usualColumns(columns, "continuationColumn").map(({ value }) => value);
  return [...usual, DEFAULT_LAYOUT.continuationColumn].map((continuationColumn) => ({
    continuationColumn,
  }));
}

function commentHabits(statements: readonly Statement[]): Habit[] {
  const columns = statements.flatMap(({ cards }) =>
    cards
      .filter(({ kind, comment }) => kind === "fields" && comment !== "")
      .map((card) => card.commentColumn),
  );
  const [usual] = usualColumns(columns, "commentColumn");
  if (!usual) return [];
  const [commentColumn, share] = [usual.value, usual.count / columns.length];
  return [
    { commentColumn, alignComments: "adjacent" },
    { commentColumn, alignComments: "member" },
    ...(share < MAJORITY ? [{ alignComments: "preserve" } as const] : []),
  ];
}
