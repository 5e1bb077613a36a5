// https://www.ibm.com/support/knowledgecenter/SSLTBW_2.2.0/com.ibm.zos.v2r2.icea100/ice2ca_General_coding_rules.htm
import { deckOf } from "./deck.js";
import type { FreeLayout, UtilityStep } from "./model.js";
import { readFreeCards } from "./reader/free-cards.js";
import { joinLostMarks } from "./reader/lost-marks.js";
import { findOperand, valuesOf } from "./reader/operands.js";
import type { CardStatement } from "./reader/statement.js";
import { depthOf, shown } from "./reader/tokens.js";
import type { Reading } from "./reading.js";
import {
  type SortContext,
  type Stage,
  Items,
  UNKNOWN_STAGE,
  checkPosition,
  readField,
} from "./sort/fields.js";
import { type SortStatements, checkSortRun, readSortStatements, stageOf } from "./sort/sort-run.js";
import { operationOf } from "./sort/stages.js";
import { readSymbols } from "./sort/symbols.js";
import {
  type ParsedCommand,
  addCommand,
  parseCommand,
  unknownVerbMessage,
} from "./syntax/commands.js";
import {
  type Syntax,
  INPUT_DD,
  OPTIONAL,
  OUTPUT_DD,
  TEXT,
  UNCHECKED,
  syntax,
  values,
  verbs,
} from "./syntax/table.js";

const LAYOUT: FreeLayout = { kind: "free", left: 1, right: 72, rules: "ICETOOL" };
const MOST_DDS = 10;

const KEYWORDS = {
  FROM: { ...INPUT_DD, most: MOST_DDS },
  TO: { ...OUTPUT_DD, most: MOST_DDS },
  "LIST DISCARD WRITE": OUTPUT_DD,
  USING: values("text"),
  ON: TEXT,
  [`JKFROM VSAMTYPE LOCALE SERIAL ALLDUPS NODUPS HIGHER LOWER EQUAL NOTEQUAL FIRST LAST FIRSTDUP LASTDUP UZERO
    WITH WITHALL WITHANY WITHEACH KEEPNODUPS KEEPBASE VLENMAX VLENOVLY EMPTY NOTEMPTY RC4 RC8 RC12 SUB ADD TEXT
    DIGITS EDCOUNT WIDTH HEADER NOHEADER TRAILER TITLE TLEFT TFIRST PAGE DATE DATENS YDDD YDDDNS TIME BLANK PLUS
    LINES LIMIT TOTAL MAXIMUM MINIMUM AVERAGE COUNT BREAK BTITLE BTOTAL BMAXIMUM BMINIMUM BAVERAGE BCOUNT EDBCOUNT
    STATLEFT INDENT BETWEEN TBETWEEN NOCC LISTSDB LISTNOSDB KEEP REMOVE INPUT OUTPUT RRN TOLEN NOSIGN LMSG`]:
    OPTIONAL,
};

function operator(required: string, source: Syntax["source"] = "recalled"): Syntax {
  return syntax({ keywords: KEYWORDS, required, exclusive: "FROM|JKFROM", source });
}

const OPERATORS = verbs({
  COPY: operator("FROM|JKFROM TO|USING", "documented"),
  SORT: operator("FROM|JKFROM USING", "documented"),
  MERGE: operator("FROM USING", "documented"),
  COUNT: operator("FROM"),
  DATASORT: operator("FROM TO USING"),
  DEFAULTS: operator("LIST"),
  "DISPLAY OCCUR/OCCURS": operator("FROM ON LIST"),
  "RANGE STATS UNIQUE VERIFY": operator("FROM ON"),
  RESIZE: operator("FROM TO TOLEN"),
  SELECT: operator("FROM TO|DISCARD ON"),
  SPLICE: operator("FROM TO ON WITH"),
  SUBSET: operator("FROM TO|DISCARD"),
  MODE: UNCHECKED,
});

function isOperand({ tokens: [first, second] }: CardStatement): boolean {
  if (OPERATORS.has(first.text)) return second?.kind === "(";
  return (
    first.kind !== "word" ||
    second?.kind === "(" ||
    OPERATORS.get("COPY")?.syntax.keywords.has(first.text) === true
  );
}

class Operators {
  private readonly controls = new Map<string, SortStatements>();
  private readonly written = new Set<string>();

  constructor(
    private readonly step: UtilityStep,
    private readonly context: SortContext,
  ) {}

  check(command: ParsedCommand): void {
    const { operands } = command;
    const from = valuesOf(operands, "FROM")[0]?.text ?? "";
    const input = this.written.has(from) ? UNKNOWN_STAGE : stageOf(this.step, from);
    const controlDd = this.controlDdOf(command);
    if (controlDd !== undefined) this.checkControl(command, controlDd, input);
    for (const { keyword, operands: field = [] } of operands) {
      const isField = keyword === "ON" && !/^(?:VLEN|NUM|VALCNT)$/.test(field[0]?.text ?? "NUM");
      const read = isField ? readField(new Items(field), this.context) : undefined;
      if (read)
        checkPosition(read, findOperand(operands, "USING") ? UNKNOWN_STAGE : input, this.context);
    }
    for (const { text } of [...valuesOf(operands, "TO"), ...valuesOf(operands, "DISCARD")])
      this.written.add(text);
  }

  private controlDdOf({ operands }: ParsedCommand): string | undefined {
    const { reading } = this.context;
    const [using] = valuesOf(operands, "USING");
    if (!using) return undefined;
    const { text, range } = using;
    if (text.length !== 4 || text.startsWith("SYS")) {
      reading.error(
        range,
        `USING has "${shown(text)}"; expected the four characters before CNTL in a DD's name, other than SYSx.`,
      );
      return undefined;
    }
    reading.need([`${text}CNTL`], { range });
    return `${text}CNTL`;
  }

  private checkControl({ name, range }: ParsedCommand, dd: string, input: Stage): void {
    const { step, context } = this;
    const known = this.controls.get(dd);
    const read = known ?? readSortStatements(step, dd, context);
    this.controls.set(dd, read);
    // These operators reshape the records themselves before OUTFIL sees them.
    const { files } = known
      ? { files: [] }
      : checkSortRun(
          step,
          dd,
          read,
          /^(?:COPY|SORT|MERGE|COUNT|SELECT)$/.test(name) ? input : UNKNOWN_STAGE,
          dd.slice(0, 4),
          context,
        );
    for (const file of files) this.written.add(file.dd);
    const isWhole =
      read.isComplete &&
      step.cardsOf(dd) &&
      read.statements.every(({ isCheckable }) => isCheckable);
    if ((name === "SORT" || name === "MERGE") && isWhole && !operationOf(read.statements)) {
      context.reading.error(range, `${name} needs a ${name} statement in ${dd}.`, "ICE010A");
    }
  }
}

function readOperators(step: UtilityStep, reading: Reading): void {
  const operators = new Operators(step, { reading, symbols: readSymbols(step, reading) });
  const cards = readFreeCards("TOOLIN", deckOf(step, "TOOLIN"), LAYOUT, reading);
  for (const statement of joinLostMarks(
    cards,
    { mark: "hyphen", belongs: (_, next) => (isOperand(next) ? "error" : undefined) },
    reading,
  )) {
    const { tokens } = statement;
    const [first] = tokens;
    const verb = OPERATORS.get(first.text);
    if (!verb && !statement.followsGap)
      reading.report(
        OPERATORS.has(first.text.toUpperCase()) ? "error" : "warning",
        first.range,
        unknownVerbMessage(first, OPERATORS.keys(), "an ICETOOL operator"),
      );
    let depth = 0;
    const split = tokens.find((token, index) => {
      depth += depthOf([token]);
      return depth > 0 && (tokens[index + 1]?.range.card ?? 0) > token.range.card;
    });
    if (split && !statement.isBroken)
      reading.error(
        split.range,
        "An operand cannot be continued. Put the hyphen after a whole operand.",
      );
    const command = parseCommand(statement, verb, { dialect: {}, reading });
    addCommand(reading, command);
    if (command.isCheckable) operators.check(command);
  }
}

export function readIcetool(step: UtilityStep, reading: Reading): void {
  reading.need(["TOOLIN"]);
  reading.need(["TOOLMSG"]);
  reading.need(["DFSMSG", "SSMSG"]);
  readOperators(step, reading);
}
