import { NAME_CHARACTERS } from "../language/names.js";
import {
  LONGEST_OPERATION,
  WITHOUT_PARAMETERS,
  WITH_EXPRESSIONS,
  isOperation,
} from "../language/operations.js";
import type { Card } from "./cards.js";
import { classifyCard, mayStandBetween } from "./classify-card.js";
import {
  LAST_COLUMN,
  LAST_CONTINUATION_COLUMN,
  MARK_COLUMN,
  STRING_RESUME_COLUMN,
  isBlank,
  skipBlanks,
  skipWord,
} from "./columns.js";
import type { Problem } from "./problems.js";
import {
  type Scan,
  addProblem,
  cardWithoutFields,
  noteOddCharacter,
  readFields,
} from "./read-fields.js";
import type { StatementCard } from "./tree.js";

export interface Head {
  readonly name: string;
  readonly operation: string;
  /** Indexes into the card. */
  readonly operationStart: number;
  readonly operandStart: number;
}

export interface StatementCards {
  readonly cards: StatementCard[];
  readonly problems: Problem[];
}

export function readHead(text: string): Head {
  const limit = Math.min(text.length, LAST_COLUMN);
  const nameEnd = skipWord(text, 2, limit);
  const operationStart = skipBlanks(text, nameEnd, limit);
  const operationEnd = skipWord(text, operationStart, limit);
  const operandStart = skipBlanks(text, operationEnd, limit);
  return {
    name: text.slice(2, nameEnd),
    operation: text.slice(operationStart, operationEnd),
    operationStart,
    operandStart: operandStart === limit ? operationEnd : operandStart,
  };
}

/** Reads the statement that begins at `cards[first]`, through all of its continuations. */
export function readStatementCards(
  cards: readonly Card[],
  first: number,
  operation: string,
  operandStart: number,
): StatementCards {
  const scan = startScan(operation);
  const opening = cards[first];
  if (!opening) throw new RangeError("A statement must hold at least one card.");
  let fields = readFields(opening, operandStart, scan, cards[first + 1], takesUpMark);
  const read = [fields];
  for (;;) {
    const isOpen = scan.inString || scan.awaitsThen || scan.expressionDepth !== -1;
    if (!isOpen && !fields.operand.endsWith(",")) {
      if (fields.mark !== "") readContinuedComment(cards, first, read, scan);
      break;
    }
    noteHowItContinues(fields, scan);
    const card = findContinuation(cards, first, read, scan);
    if (!card) {
      noteMissingContinuation(fields, scan);
      break;
    }
    const next = cards[first + read.length + 1];
    fields = readFields(card, continuationStart(card, scan), scan, next, takesUpMark);
    read.push(fields);
  }
  if (scan.depth > 0 && scan.problems.length === 0) {
    const last = read.findLast((card) => card.kind === "fields");
    if (last) addProblem(scan, "parentheses", last.line, last.operandColumn + last.operand.length);
  }
  return { cards: read, problems: scan.problems };
}

function startScan(operation: string): Scan {
  let syntax: Scan["syntax"] = "parameters";
  if (operation === "IF") syntax = "condition";
  else if (WITHOUT_PARAMETERS.has(operation)) syntax = "none";
  else if (WITH_EXPRESSIONS.has(operation)) syntax = "expressions";
  const awaitsThen = syntax === "condition";
  return { syntax, problems: [], inString: false, depth: 0, expressionDepth: -1, awaitsThen };
}

function noteHowItContinues(fields: StatementCard, scan: Scan): void {
  if (scan.inString && fields.text[LAST_COLUMN - 1] === "'") {
    addProblem(scan, "apostrophe-in-71", fields.line, LAST_COLUMN);
  }
  if (scan.expressionDepth !== -1) {
    addProblem(scan, "continued-expression", fields.line, fields.operandColumn);
  }
}

function noteMissingContinuation(fields: StatementCard, scan: Scan): void {
  const column = fields.operandColumn + Math.max(fields.operand.trimEnd().length - 1, 0);
  if (scan.inString) {
    const opening = fields.operandColumn + Math.max(fields.operand.lastIndexOf("'"), 0);
    addProblem(scan, "unclosed-string", fields.line, opening);
  } else if (scan.awaitsThen) addProblem(scan, "missing-then", fields.line, column);
  else if (scan.expressionDepth !== -1) addProblem(scan, "parentheses", fields.line, column);
  else addProblem(scan, "dangling-comma", fields.line, column);
}

/** Takes the cards up to the next continuation into `read`, if there is such a continuation. */
function findContinuation(
  cards: readonly Card[],
  first: number,
  read: StatementCard[],
  scan: Scan,
): Card | undefined {
  const from = first + read.length;
  let index = from;
  let card = cards[index];
  while (card && !isNameless(card.text) && mayStandBetween(classifyCard(card.text)))
    card = cards[++index];
  if (!card || !continues(card.text, scan)) return undefined;
  if (index === from) return card;
  for (const between of cards.slice(from, index)) {
    const kind = classifyCard(between.text);
    if (kind === "blank") addProblem(scan, "blank-card", between.line, 1);
    else if (kind !== "comment") addProblem(scan, "directive-inside", between.line, 1);
    else if (scan.inString) addProblem(scan, "card-in-string", between.line, 1);
    read.push(cardWithoutFields(between, "between"));
  }
  return card;
}

function isNameless(text: string): boolean {
  return text.startsWith("//") && (text.length === 2 || isBlank(text.charCodeAt(2)));
}

function continues(text: string, scan: Scan): boolean {
  if (!isNameless(text)) return false;
  const limit = Math.min(text.length, LAST_COLUMN);
  const start = skipBlanks(text, 2, limit);
  if (start === limit && classifyCard(text) === "null") return false;
  if (scan.inString && start >= STRING_RESUME_COLUMN - 1) return true;
  const end = skipWord(text, start, Math.min(limit, start + LONGEST_OPERATION + 1));
  return !isOperation(text.slice(start, end));
}

/** Whether a card goes on with the string, or the comment, of the card before it. */
function takesUpMark({ text }: Card, scan: Scan): boolean {
  if (!isNameless(text) || classifyCard(text) === "null") return false;
  const { operation, operationStart } = readHead(text);
  if (scan.inString) return operationStart >= STRING_RESUME_COLUMN - 1;
  return !isOperation(operation.toUpperCase()) && !/^[&'(]|[=)]/.test(operation);
}

function continuationStart({ text, line }: Card, scan: Scan): number {
  const start = skipBlanks(text, 2, LAST_COLUMN);
  if (scan.inString) {
    if (start >= STRING_RESUME_COLUMN - 1) return STRING_RESUME_COLUMN - 1;
    addProblem(scan, "string-column", line, start + 1);
  } else if (start >= LAST_CONTINUATION_COLUMN) {
    addProblem(scan, "continuation-column", line, start + 1);
  }
  return start;
}

function readContinuedComment(
  cards: readonly Card[],
  first: number,
  read: StatementCard[],
  scan: Scan,
): void {
  for (let last = read.at(-1); last && last.mark !== ""; last = read.at(-1)) {
    const card = cards[first + read.length];
    if (!card || !isNameless(card.text)) {
      addProblem(scan, "stray-mark", last.line, MARK_COLUMN);
      return;
    }
    if (looksLikeStatement(card.text)) {
      addProblem(scan, "swallowed-statement", last.line, MARK_COLUMN);
    }
    noteOddCharacter(card, scan);
    read.push(cardWithoutFields(card, "continued-comment"));
  }
}

const PARAMETERS = new RegExp(String.raw`^(?:[${NAME_CHARACTERS}]+[=,]|\*|DUMMY|DATA)`);

/** Prose may begin with SET or OUTPUT too, so the parameters must look right as well. */
function looksLikeStatement(text: string): boolean {
  const { operation, operandStart } = readHead(text);
  if (!isOperation(operation)) return false;
  const rest = text.slice(operandStart, LAST_COLUMN);
  if (operation === "IF") return /\bTHEN\b/.test(rest);
  return WITHOUT_PARAMETERS.has(operation) || PARAMETERS.test(rest);
}
