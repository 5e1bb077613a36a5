import type { MemberNode, Root } from "../syntax/tree.js";
import { layoutOf } from "./directives.js";
import type { FullLayout, LayoutOptions } from "./options.js";
import { statementLayouts } from "./statement-layouts.js";
import {
  type Counted,
  type FieldColumns,
  type HeadColumns,
  continuationColumnsOf,
  countWithColumns,
  headColumnsOf,
  usualColumns,
  usualFieldColumns,
} from "./written-columns.js";

/**
 * The cards that had to start further left can tip the balance towards their column, so a member is
 * laid out again until its columns settle.
 */
export const MOST_PASSES = 8;

/** One card is no habit. */
const LEAST_CARDS = 2;

interface Seen {
  readonly heads: HeadColumns[];
  readonly continuations: number[];
}

/** The columns that a member's statements are written in, which may be noted a part at a time. */
export class MemberColumns {
  readonly #byOperation = new Map<string, Seen>();

  constructor(private readonly options: LayoutOptions) {}

  note(nodes: readonly MemberNode[]): this {
    const { options } = this;
    if (options.columnsFrom !== "member") return this;
    const layouts = statementLayouts(nodes, options);
    nodes.forEach((node, index) => {
      if (node.type !== "statement" || node.problems.length > 0) return;
      // A statement that is indented, lined up or under a directive does not show the usual columns.
      if (layouts[index] !== layoutOf(node.operation, options, undefined)) return;
      let seen = this.#byOperation.get(node.operation);
      if (!seen) this.#byOperation.set(node.operation, (seen = { heads: [], continuations: [] }));
      seen.heads.push(headColumnsOf(node));
      if (node.cards.length > 1)
        for (const column of continuationColumnsOf(node)) seen.continuations.push(column);
    });
    return this;
  }

  /** The options for the member: under `columnsFrom: "member"`, with the columns that it has. */
  toOptions(): LayoutOptions {
    const { options } = this;
    if (options.columnsFrom !== "member") return options;
    const byStatement = new Map(options.byStatement);
    for (const [operation, seen] of this.#byOperation)
      byStatement.set(operation, columnsOf(seen, layoutOf(operation, options, undefined)));
    return { ...options, byStatement, columnsFrom: "options" };
  }
}

export function withMemberColumns({ children }: Root, options: LayoutOptions): LayoutOptions {
  return new MemberColumns(options).note(children).toOptions();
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

function columnsOf({ heads, continuations }: Seen, layout: FullLayout): FullLayout {
  const fields = heads.length < LEAST_CARDS ? undefined : fieldColumnsOf(heads, layout);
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
  heads: readonly HeadColumns[],
  { operationColumn, operandColumn }: FullLayout,
): FieldColumns | undefined {
  const given = { operationColumn, operandColumn };
  if (countWithColumns(heads, given) === heads.length) return undefined;
  return prevailing(usualFieldColumns(heads, [given]), heads.length);
}

function prevailing<Value>([best]: readonly Counted<Value>[], total: number): Value | undefined {
  return best && best.count >= Math.max(LEAST_CARDS, total / 2) ? best.value : undefined;
}
