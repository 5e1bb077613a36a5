// COPY and SELECT: MVS/370 Utilities, https://123dok.net/article/second-copy-operation-step-copoper.yd75xxn6
// Without cards: https://www.ibm.com/support/knowledgecenter/SSLTBW_2.3.0/com.ibm.zos.v2r3.idau100/avoid.htm
// Messages: https://ibm.com/support/knowledgecenter/en/SSLTBW_2.1.0/com.ibm.zos.v2r1.ieam700/m007974.htm and its neighbours
import { LIMITS } from "../language/limits.js";
import { deckOf } from "./deck.js";
import { type FixedUtility, readFixedUtility } from "./fixed-utility.js";
import type { UtilityStep } from "./model.js";
import { findOperand, flatten, valuesOf } from "./reader/operands.js";
import { shown } from "./reader/tokens.js";
import type { Reading } from "./reading.js";
import type { ParsedCommand } from "./syntax/commands.js";
import { INPUT_DD, OUTPUT_DD, TEXT, oneOf, syntax, verbs } from "./syntax/table.js";

const INDD = { "INDD/I": { ...INPUT_DD, most: Infinity } };
const OUTDD = { "OUTDD/O": OUTPUT_DD, LIST: oneOf("YES NO") };

const STATEMENTS: FixedUtility = {
  statement: "an IEBCOPY statement",
  rules: "IEB",
  severity: "warning",
  dialect: {},
  verbs: verbs({
    "COPY/C COPYGRP COPYGROUP COPYMOD/CM": syntax({
      keywords: { ...INDD, ...OUTDD, "MAXBLK MINBLK GENS": TEXT },
      required: "OUTDD",
      source: "documented",
    }),
    ALTERMOD: syntax({ keywords: OUTDD, required: "OUTDD" }),
    "SELECT/S EXCLUDE/E": syntax({
      keywords: { "MEMBER/M": TEXT },
      required: "MEMBER",
      source: "documented",
    }),
  }),
  implied: (keyword) => (keyword === "INDD" || keyword === "I" ? INDD_STATEMENT : undefined),
};
const INDD_STATEMENT = {
  name: "INDD",
  syntax: syntax({ keywords: { ...INDD, ...OUTDD }, source: "documented" }),
};

function checkMembers(
  { name, operands }: ParsedCommand,
  operation: string,
  reading: Reading,
): void {
  const members = valuesOf(operands, "MEMBER");
  const renamed = members.find((member) => member.operands);
  if (name === "EXCLUDE" && renamed)
    reading.warn(renamed.range, "Only SELECT can rename or replace a member.");
  for (const { text, range } of flatten(members)) {
    if (/[*%]/.test(text) && operation !== "COPYGROUP")
      reading.warn(range, `${shown(text)} has a wildcard, which only COPYGROUP allows.`);
    else if (text.length > LIMITS.name && !operation.startsWith("COPYGR")) {
      reading.warn(
        range,
        `${shown(text)} has ${text.length} characters; a member name has at most ${LIMITS.name}.`,
      );
    }
  }
}

function checkOrder(statements: readonly ParsedCommand[], reading: Reading): void {
  let operation = "";
  let selection: string | undefined;
  for (const [index, statement] of statements.entries()) {
    const { name, range, operands } = statement;
    if (name === "SELECT" || name === "EXCLUDE") {
      if (selection !== undefined && selection !== name && reading.isComplete) {
        reading.error(range, `${name} cannot follow ${selection} without a new INDD.`, "IEB116I");
      }
      selection = name;
      if (statement.isCheckable) checkMembers(statement, operation, reading);
      continue;
    }
    selection = undefined;
    if (name === "INDD") continue;
    operation = name;
    const hasInput =
      name === "ALTERMOD" ||
      findOperand(operands, "INDD") ||
      statements[index + 1]?.name === "INDD";
    if (!hasInput && statement.isCheckable && reading.isComplete)
      reading.warn(range, `${name} needs INDD, here or on the next card.`);
  }
}

export function readIebcopy(step: UtilityStep, reading: Reading): void {
  reading.need(["SYSPRINT"]);
  const statements = readFixedUtility(STATEMENTS, "SYSIN", deckOf(step, "SYSIN"), reading);
  checkOrder(statements, reading);
  if (!reading.isComplete || statements.some(({ name }) => name !== "SELECT" && name !== "EXCLUDE"))
    return;
  // PARM=COMPRESS works on SYSUT2 alone.
  if (step.parm === "") reading.need(["SYSUT1"], { access: "read" });
  reading.need(["SYSUT2"], { access: "write" });
}
