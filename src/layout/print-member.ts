import type { Schedule } from "../scheduler/settings.js";
import { BYTE_ORDER_MARK } from "../syntax/cards.js";
import { sourceOf, usualLineEnd } from "../syntax/source.js";
import type { MemberNode, Root, Statement } from "../syntax/tree.js";
import { noDirectives, readDirectives } from "./directives.js";
import { type Kept, type KeptReason, KEPT_REASONS } from "./kept.js";
import { withMemberColumns } from "./member-columns.js";
import type { FullLayout, LayoutOptions } from "./options.js";
import { printStatement } from "./print-statement.js";
import { RowCollector } from "./row-collector.js";
import { type Row, newRow } from "./rows.js";
import {
  type Variables,
  findVariables,
  growthOf,
  hasSchedulerVariable,
  leavesRoomForVariables,
} from "./scheduler-variables.js";
import { plainCardRow } from "./sequence-fields.js";
import { statementLayouts } from "./statement-layouts.js";
import {
  type SymbolHazards,
  findSymbolHazards,
  hasBareSymbol,
  symbolConstraintOf,
} from "./symbol-hazards.js";
import { trailingBlanksOf } from "./trailing-blanks.js";

export interface Printed {
  readonly text: string;
  readonly kept: Kept[];
}

/** What the whole member says about how each of its statements may be laid out. */
export interface PrintContext {
  readonly options: LayoutOptions;
  readonly hazards: SymbolHazards;
  readonly scheduler: Variables;
}

const NO_ORDER: LayoutOptions["keywordOrder"] = new Map();
const REASON_BY_ROLE = {
  operation: "unknown-operation",
  continuation: "stray-continuation",
  control: "program-control",
} as const;

export function printContextOf(
  root: Root,
  options: LayoutOptions,
  schedule: Schedule = {},
  text?: string,
): PrintContext {
  return {
    options: withMemberColumns(root, options),
    hazards: findSymbolHazards(root),
    scheduler: findVariables(root, schedule, text),
  };
}

/** Lays out every statement that can be. Line ends stay as they are found. */
export function printMember(root: Root, printContext: PrintContext): Printed {
  const { texts, kept } = printNodes(root, printContext);
  return { text: (root.bom ? BYTE_ORDER_MARK : "") + texts.join(""), kept };
}

/** The same, with the text of each node apart. */
export function printNodes(
  root: Root,
  printContext: PrintContext,
): { texts: string[]; kept: Kept[] } {
  const { options } = printContext;
  const { sequenceNumbers } = options;
  const directives = noDirectives();
  const lineEnd = usualLineEnd(root);
  const layouts = statementLayouts(root.children, options);
  const collector = new RowCollector(sequenceNumbers === "renumber");
  const kept: Kept[] = [];
  root.children.forEach((node, index) => {
    const wasIgnoring = directives.ignoresRange;
    readDirectives(directives, node);
    const isStatement =
      node.type === "statement" || node.type === "unknown" || node.type === "null";
    const isIgnored =
      (isStatement && (directives.ignoresNext || directives.ignoresRange)) || wasIgnoring;
    if (isStatement) directives.ignoresNext = false;

    let printed: Row[] | KeptReason | undefined;
    if (node.type === "unknown") printed = isIgnored ? "ignored" : REASON_BY_ROLE[node.role];
    else if (node.type === "statement") {
      const layout = layouts[index] ?? options.statement;
      printed = isIgnored
        ? "ignored"
        : layOut(node, root.children[index + 1], layout, printContext);
    } else if (!isIgnored && isPlainCard(node))
      printed = [plainCardRow(node.value, sequenceNumbers)];

    if (typeof printed === "string") {
      const description = KEPT_REASONS[printed];
      kept.push({ line: node.position.start.line, reason: printed, description });
    }
    const own = Array.isArray(printed) ? printed : [newRow(sourceOf(node), true)];
    endLines(own, node, lineEnd);
    if (options.trailingBlanks === "keep" && own === printed) {
      const pad = trailingBlanksOf(node);
      for (const row of own) row.pad = pad;
    }
    collector.add(own);
  });
  return { texts: collector.finish(), kept };
}

function isPlainCard(node: MemberNode): boolean {
  if (node.type === "delimiter") return !node.custom;
  return node.type === "comment" || node.type === "null";
}

function endLines(rows: readonly Row[], node: MemberNode, usual: string): void {
  const cards = node.type === "statement" ? node.cards : undefined;
  let index = 0;
  for (const row of rows) {
    const found = (cards?.[index] ?? cards?.[0])?.lineEnd ?? "";
    row.lineEnd = ++index === rows.length ? node.lineEnd : found || usual;
  }
}

function layOut(
  statement: Statement,
  next: MemberNode | undefined,
  layout: FullLayout,
  { options, hazards, scheduler }: PrintContext,
): Row[] | KeptReason {
  const problem = statement.problems[0];
  if (problem) return problem.code;
  const constraint = symbolConstraintOf(statement, hazards);
  if (constraint !== "free" && constraint !== "fixed-breaks") return constraint;
  const hasVariable = hasSchedulerVariable(statement, scheduler);
  const hasFixedBreaks =
    constraint === "fixed-breaks" ||
    // With no card split or sorted, not even a value from elsewhere that holds a blank can do harm.
    (layout.pack === "preserve" && hasBareSymbol(statement)) ||
    // Only a symbol's closing comma can lead to such a card.
    (next?.type === "unknown" && next.role === "continuation") ||
    (hasVariable &&
      statement.children.some(({ keyword, value }) => /^[%?]/.test(keyword || value)));
  const keywordOrder = hasVariable ? NO_ORDER : options.keywordOrder;
  const { sequenceNumbers } = options;
  const growth = hasVariable ? growthOf(scheduler) : undefined;
  const rows = printStatement(statement, {
    layout,
    keywordOrder,
    sequenceNumbers,
    hasFixedBreaks,
    growth,
  });
  if (typeof rows === "string" || !hasVariable) return rows;
  return leavesRoomForVariables(statement, rows, scheduler) ? rows : "scheduler-variable";
}
