import { groupBy } from "../language/group-by.js";
import type { Root, Statement } from "../syntax/tree.js";
import { layoutOf } from "./directives.js";
import type { FullLayout, LayoutOptions } from "./options.js";
import { statementLayouts } from "./statement-layouts.js";
import {
  type Counted,
  type FieldColumns,
  continuationColumnsOf,
  countWithColumns,
  headColumnsOf,
  usualColumns,
  usualFieldColumns,
} from "./written-columns.js";

/** One card is no habit. */
const LEAST_CARDS = 2;

/** The options for one member: under `columnsFrom: "member"`, with the columns that it has. */
export function withMemberColumns({ children }: Root, options: LayoutOptions): LayoutOptions {
  if (options.columnsFrom !== "member") return options;
  const layouts = statementLayouts(children, options);
  // A statement that is indented, lined up or under a directive does not show the usual columns.
  const usual = children.filter(
    (node, index): node is Statement =>
      node.type === "statement" &&
      node.problems.length === 0 &&
      layouts[index] === layoutOf(node.operation, options, undefined),
  );
  const byStatement = new Map(options.byStatement);
  for (const [operation, statements] of groupBy(usual, (statement) => statement.operation)) {
    byStatement.set(operation, columnsOf(statements, layoutOf(operation, options, undefined)));
  }
  return { ...options, byStatement, columnsFrom: "options" };
}

/** Whether two results of `withMemberColumns`, for the same options, lay a member out alike. */
export function hasSameColumns(one: LayoutOptions, other: LayoutOptions): boolean {
  return [...one.byStatement.keys(), ...other.byStatement.keys()].every((operation) => {
    const first = layoutOf(operation, one, undefined);
    const second = layoutOf(operation, other, undefined);
    return (
      first.operationColumn === second.operationColumn &&
      first.operandColumn === second.operandColumn &&
      first.continuationColumn === second.continuationColumn
    );
  });
}

function columnsOf(statements: readonly Statement[], layout: FullLayout): FullLayout {
  const continuations = continuationColumnsOf(statements);
  const fields = statements.length < LEAST_CARDS ? undefined : fieldColumnsOf(statements, layout);
  const continuation = prevailing(
    usualColumns(continuations, "continuationColumn"),
    continuations.length,
  );
  if (fields === undefined && continuation === undefined) return layout;
  const { operationColumn, operandColumn } = fields ?? layout;
  const continuationColumn = continuation ?? layout.continuationColumn;
  return { ...layout, operationColumn, operandColumn, continuationColumn };
}

function fieldColumnsOf(
  statements: readonly Statement[],
  { operationColumn, operandColumn }: FullLayout,
): FieldColumns | undefined {
  const heads = headColumnsOf(statements);
  const given = { operationColumn, operandColumn };
  if (countWithColumns(heads, given) === heads.length) return undefined;
  return prevailing(usualFieldColumns(heads, [given]), heads.length);
}

function prevailing<Value>([best]: readonly Counted<Value>[], total: number): Value | undefined {
  return best && best.count >= Math.max(LEAST_CARDS, total / 2) ? best.value : undefined;
}
