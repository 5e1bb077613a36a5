import { unquote } from "../language/values.js";
import { deckOf } from "./deck.js";
import { type FixedUtility, readFixedUtility } from "./fixed-utility.js";
import type { ControlOperand, UtilityStep } from "./model.js";
import { numberOf, valuesOf } from "./reader/operands.js";
import { shown } from "./reader/tokens.js";
import type { Reading } from "./reading.js";
import type { ParsedCommand } from "./syntax/commands.js";
import { NUMBER, TEXT, UNCHECKED, syntax, values, verbs } from "./syntax/table.js";

const LONGEST_LITERAL = 40;
const CONVERSIONS = ["", "PZ", "ZD", "HE"];

const STATEMENTS: FixedUtility = {
  statement: "an IEBGENER statement",
  rules: "IEB",
  severity: "warning",
  dialect: {},
  verbs: verbs({
    GENERATE: syntax({ keywords: { "MAXNAME MAXFLDS MAXGPS MAXLITS": NUMBER, DBCS: TEXT } }),
    MEMBER: syntax({ keywords: { NAME: TEXT }, required: "NAME" }),
    RECORD: syntax({
      keywords: { FIELD: values("text", 1, 4), "IDENT IDENTG": values("text", 3), LABELS: NUMBER },
      source: "documented",
    }),
    "LABELS EXITS": UNCHECKED,
  }),
};

const literalLength = ({ operands }: ControlOperand): number =>
  operands?.[1]?.text.startsWith("'") ? unquote(operands[1].text).length : 0;

function checkField(field: ControlOperand, reading: Reading): void {
  const [, literal, conversion] = field.operands ?? [];
  if (literal && literalLength(field) > LONGEST_LITERAL) {
    reading.error(
      literal.range,
      `The literal has ${literalLength(field)} characters; the limit is ${LONGEST_LITERAL}.`,
    );
  }
  if (conversion && !CONVERSIONS.includes(conversion.text)) {
    // Conversions for double-byte text exist too.
    const severity = /^\d+$/.test(conversion.text) ? "error" : "warning";
    reading.report(
      severity,
      conversion.range,
      `FIELD has "${shown(conversion.text)}" as its third value; expected PZ, ZD, HE or nothing.`,
    );
  }
}

/** GENERATE says how much the statements after it may use. */
function checkMaxima(statements: readonly ParsedCommand[], reading: Reading): void {
  const [first] = statements;
  if (!first || !reading.isComplete || !statements.every(({ isCheckable }) => isCheckable)) return;
  const operands = statements.flatMap((statement) => statement.operands);
  const named = (...keywords: string[]): ControlOperand[] =>
    operands.filter(({ keyword }) => keywords.includes(keyword));
  const used = {
    MAXNAME: named("NAME").reduce((sum, name) => sum + (name.operands?.length ?? 0), 0),
    MAXFLDS: named("FIELD").length,
    MAXGPS: named("IDENT", "IDENTG").length,
    MAXLITS: named("FIELD").reduce((sum, field) => sum + literalLength(field), 0),
  };
  if (first.name !== "GENERATE") {
    reading.warn(first.range, `The first statement is ${first.name}; expected GENERATE.`);
    return;
  }
  const short = Object.entries(used).filter(
    ([keyword, count]) => count > (numberOf(valuesOf(first.operands, keyword)[0]) ?? 0),
  );
  if (short.length > 0)
    reading.warn(
      first.range,
      `The statements that follow need at least ${short.map((pair) => pair.join("=")).join(",")}.`,
    );
}

export function readIebgener(step: UtilityStep, reading: Reading): void {
  reading.need(["SYSPRINT"]);
  reading.need(["SYSIN"]);
  reading.need(["SYSUT1"], { access: "read" });
  reading.need(["SYSUT2"], { access: "write" });
  const statements = readFixedUtility(STATEMENTS, "SYSIN", deckOf(step, "SYSIN"), reading);
  for (const { operands } of statements.filter(({ isCheckable }) => isCheckable)) {
    for (const field of operands) if (field.keyword === "FIELD") checkField(field, reading);
  }
  checkMaxima(statements, reading);
  const record = step.recordOf("SYSUT1");
  if (record && statements.length === 0 && reading.isComplete)
    reading.outputs.set("SYSUT2", record);
}
