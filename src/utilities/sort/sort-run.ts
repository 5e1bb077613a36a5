import { deckOf } from "../deck.js";
import { readFixedUtility } from "../fixed-utility.js";
import type { UtilityStep } from "../model.js";
import { findOperand } from "../reader/operands.js";
import { hasVariable } from "../reader/unknown-text.js";
import type { ParsedCommand } from "../syntax/commands.js";
import { type SortContext, type Stage, UNKNOWN_STAGE } from "./fields.js";
import { checkJoin } from "./join.js";
import { type OutputFile, checkOutfil, checkRepeats, checkStages } from "./stages.js";
import { SORT_STATEMENTS } from "./statements.js";

/** The statements of one DD, and whether they are all that it holds. */
export interface SortStatements {
  readonly statements: readonly ParsedCommand[];
  readonly isComplete: boolean;
}

export function readSortStatements(
  step: UtilityStep,
  dd: string,
  context: SortContext,
): SortStatements {
  const { reading } = context;
  const wasComplete = reading.isComplete;
  reading.isComplete = true;
  const statements = readFixedUtility(SORT_STATEMENTS, dd, deckOf(step, dd), reading);
  checkRepeats(statements, context);
  const { isComplete } = reading;
  reading.isComplete &&= wasComplete;
  return { statements, isComplete };
}

export function stageOf(step: UtilityStep, dd: string): Stage {
  const record = step.recordOf(dd);
  return record ? { record, dd, title: `the record from ${dd}` } : UNKNOWN_STAGE;
}

/** An exit, or a statement that cannot be read, may make any record of the input. */
function mayChangeInput(
  { statements, isComplete }: SortStatements,
  deck: readonly unknown[],
): boolean {
  const hasUnread =
    !isComplete && (deck.includes(undefined) || statements.every(({ isKnown }) => isKnown));
  return hasUnread || statements.some(({ name }) => name === "MODS" || name === "RECORD");
}

export interface SortResult {
  readonly output: Stage;
  readonly files: readonly OutputFile[];
}

/** Checks one sort, merge, copy or join, from its input to its OUTFIL statements. */
export function checkSortRun(
  step: UtilityStep,
  dd: string,
  read: SortStatements,
  input: Stage,
  prefix: string,
  context: SortContext,
): SortResult {
  const { statements } = read;
  const { reading } = context;
  const readFile = (file: string, controlDd: string): Stage => {
    const own = readSortStatements(step, controlDd, context);
    return checkStages(
      own.statements,
      mayChangeInput(own, deckOf(step, controlDd)) ? UNKNOWN_STAGE : stageOf(step, file),
      context,
    );
  };
  const joined = statements.some(({ name }) => name === "JOINKEYS")
    ? checkJoin(statements, readFile, context)
    : input;
  const isUnknown = mayChangeInput(read, deckOf(step, dd));
  const checked = checkStages(statements, isUnknown ? UNKNOWN_STAGE : joined, context);
  const output = isUnknown ? UNKNOWN_STAGE : checked;
  const files = statements.flatMap((statement) =>
    statement.name === "OUTFIL" ? checkOutfil(statement, output, prefix, context) : [],
  );
  for (const { dd: name, impliedAt: range } of files) {
    if (range && !hasVariable(name) && name !== `${prefix}OUT`)
      reading.need([name], { access: "write", range, messageId: "ICE056A" });
  }
  for (const { operands } of statements) {
    const extra = findOperand(operands, "XSUM", "XDUP");
    if (extra)
      reading.need([`SORT${extra.keyword}`], {
        access: "write",
        range: extra.range,
        severity: extra.keyword === "XSUM" ? "error" : "warning",
      });
  }
  return { output, files };
}
