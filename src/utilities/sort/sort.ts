// https://www.ibm.com/support/knowledgecenter/SSLTBW_2.2.0/com.ibm.zos.v2r2.icea100/progdd.htm
import type { UtilityStep } from "../model.js";
import type { Reading } from "../reading.js";
import { UNKNOWN_STAGE } from "./fields.js";
import {
  type SortResult,
  type SortStatements,
  checkSortRun,
  readSortStatements,
  stageOf,
} from "./sort-run.js";
import { hasOption, operationOf } from "./stages.js";
import { PARAMETER_DDS } from "./statements.js";
import { readSymbols } from "./symbols.js";

const MERGE_INPUT = /^SORTIN\d\d?$/;
const OWN_DD = /^(?:SYS|SORT(?:IN$|OUT$|WK|LIB|MSG|DIAG|CNTL)|STEPLIB$|DFS|\$ORT|SYMN)/;

function needDataDds(
  step: UtilityStep,
  { statements, isComplete }: SortStatements,
  { files }: SortResult,
  reading: Reading,
): void {
  const has = (name: string): boolean => statements.some((statement) => statement.name === name);
  const hasExit = (exit: string): boolean =>
    statements.some(
      ({ name, operands }) => name === "MODS" && operands.some(({ text }) => text === exit),
    );
  // Cards that cannot be had may use the step's other DDs, or exits, which need none.
  if (!isComplete && step.ddNames.some((name) => !OWN_DD.test(name))) return;
  const cause = statements.find(({ name }) => name === "SORT" || name === "MERGE") ?? statements[0];
  const details = { messageId: "ICE056A", range: isComplete ? cause?.range : undefined };
  if (hasOption(statements, "SORTDD", "SORTIN", "SORTOUT")) return;
  if (operationOf(statements) === "MERGE") {
    const inputs = step.ddNames.filter((name) => MERGE_INPUT.test(name));
    for (const name of inputs.length > 0 || hasExit("E32") ? inputs : ["SORTIN01"])
      reading.need([name], { ...details, access: "read" });
  } else if (!has("JOINKEYS") && !hasExit("E15"))
    reading.need(["SORTIN"], { ...details, access: "read" });
  const isWritten = has("OUTFIL") ? files.some(({ dd }) => dd === "SORTOUT") : !hasExit("E35");
  if (isWritten || step.ddNames.includes("SORTOUT"))
    reading.need(["SORTOUT"], { ...details, access: "write" });
}

export function readSort(step: UtilityStep, reading: Reading): void {
  const context = { reading, symbols: readSymbols(step, reading) };
  reading.need(["SYSIN", ...PARAMETER_DDS, "SORTCNTL"]);
  if (step.parm === "") reading.need(["SYSOUT", "SORTMSG"], { severity: "warning" });
  const own = readSortStatements(step, "SYSIN", context);
  // Statements and options from elsewhere take the place of those in SYSIN.
  const isOverridden =
    PARAMETER_DDS.some((dd) => step.cardsOf(dd)?.some(mayOverride)) ||
    /E[13]5=/.test(step.parm ?? "");
  const read = {
    ...own,
    isComplete: own.isComplete && !isOverridden && step.cardsOf("SYSIN") !== undefined,
  };
  const inputDd =
    (operationOf(own.statements) === "MERGE"
      ? step.ddNames.find((name) => MERGE_INPUT.test(name))
      : undefined) ?? "SORTIN";
  const input = isOverridden ? UNKNOWN_STAGE : stageOf(step, inputDd);
  const allowsShort = /VLS|VLTEST/.test(step.parm ?? "VLS") || undefined;
  const result = checkSortRun(step, "SYSIN", own, { ...input, allowsShort }, "SORT", context);
  if (!isOverridden) needDataDds(step, read, result, reading);
  const [first] = read.statements;
  if (
    first &&
    read.isComplete &&
    !operationOf(read.statements) &&
    read.statements.every(({ isCheckable }) => isCheckable)
  ) {
    reading.error(
      first.range,
      "There is no SORT or MERGE statement, and no OPTION COPY.",
      "ICE010A",
    );
  }
  if (isOverridden) return;
  reading.outputs.set("SORTOUT", result.output.record);
  for (const { dd, record } of result.files) reading.outputs.set(dd, record);
}

function mayOverride(card: string | undefined): boolean {
  return (
    card === undefined ||
    /^[^*].*(?:SORT|MERGE|COPY|INREC|OUTREC|OUTFIL|JOIN|MODS|RECORD|E[13]5|VLS|&)/.test(` ${card}`)
  );
}
