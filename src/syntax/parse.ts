import { findOperation } from "../language/operations.js";
import { buildStatement, positionOf } from "./build-statement.js";
import { type Card, BYTE_ORDER_MARK, splitCards } from "./cards.js";
import { type CardClass, classifyCard, hasJes3Statement } from "./classify-card.js";
import { MARK_COLUMN } from "./columns.js";
import {
  type DataEnding,
  USUAL_DELIMITER,
  dataEndingOf,
  dataEndingOfControl,
  endsData,
  findDataEnd,
  isCutByJes2,
} from "./in-stream.js";
import { MAX_PARAMETERS, tooLarge } from "./limits.js";
import { isLeftOpen, isTransparent, missingComma } from "./neighbours.js";
import type { Problem } from "./problems.js";
import { type Head, readHead, readStatementCards } from "./read-statement.js";
import type { Jes, MemberNode, Point, Position, Root, Statement, Unknown } from "./tree.js";

interface Reader {
  readonly text: string;
  readonly jes: Jes | undefined;
  readonly cards: readonly Card[];
  readonly nodes: MemberNode[];
  index: number;
  /** The statement that the next card could continue, and its problems, which may yet grow. */
  previous: { readonly statement: Statement | undefined; readonly problems: Problem[] } | undefined;
  inControlBlock: boolean;
  sawStatement: boolean;
  parameters: number;
  readonly placesParameters: boolean;
}

interface Span {
  readonly value: string;
  readonly lineEnd: string;
  readonly position: Position;
}

/** Reads any text as a member. It throws only beyond the size limits. */
export function parse(text: string): Root {
  return parseAs(text, undefined);
}

/** Reads a member as the system will. With no setting, a JES3 statement shows which JES that is. */
export function parseForJes(text: string, jes?: Jes): Root {
  return parseAs(text, jes ?? (hasJes3Statement(text) ? 3 : 2));
}

/** Reads changed cards in the way that their member was read. */
export function parseLike({ jes }: Root, text: string): Root {
  return parseAs(text, jes);
}

/**
 * Reads a member for the printer, which has no use for the place of a parameter: each has that of
 * its statement. The tree is a quarter smaller for it.
 */
export function parseForLayout(text: string): Root {
  return parseAs(text, undefined, false);
}

function parseAs(text: string, jes: Jes | undefined, placesParameters = true): Root {
  const bom = text.startsWith(BYTE_ORDER_MARK);
  const end = findEndOfFileMark(text);
  const reader: Reader = {
    text,
    jes,
    cards: splitCards(text, bom ? 1 : 0, end),
    nodes: [],
    index: 0,
    previous: undefined,
    inControlBlock: false,
    sawStatement: false,
    parameters: 0,
    placesParameters,
  };
  for (let card = reader.cards[0]; card; card = reader.cards[reader.index]) readNode(reader, card);

  const start = pointAfter(reader.cards.at(-1), end);
  const stop = (): Point => ({
    line: start.line,
    column: start.column + text.length - end,
    offset: text.length,
  });
  if (end < text.length) {
    const position = { start, end: stop() };
    reader.nodes.push({ type: "end-of-file", value: text.slice(end), lineEnd: "", position });
  }
  const position = { start: { line: 1, column: 1, offset: 0 }, end: stop() };
  const children = reader.nodes;
  return jes
    ? { type: "root", bom, jes, children, position }
    : { type: "root", bom, children, position };
}

/** Where the closing 0x1A of an old transfer program begins, or the length of the text. */
function findEndOfFileMark(text: string): number {
  let end = text.length;
  while (text[end - 1] === "\n" || text[end - 1] === "\r") end--;
  if (text[end - 1] !== "\x1a") return text.length;
  while (text[end - 1] === "\x1a") end--;
  return end;
}

function pointAfter(last: Card | undefined, offset: number): Point {
  if (last?.lineEnd === "") return { line: last.line, column: last.text.length + 1, offset };
  return { line: (last?.line ?? 0) + 1, column: 1, offset };
}

function readNode(reader: Reader, card: Card): void {
  let kind = classifyCard(card.text);
  // A JES3 command can only precede the job; later, such a card is a comment.
  if (kind === "comment" && !reader.sawStatement && /^\/\/\*\*[A-Z]/.test(card.text)) kind = "jes3";
  if (kind === "statement") {
    readStatement(reader, readHead(card.text));
    return;
  }
  const { value, lineEnd, position } = take(reader, countCards(reader, kind));
  let node: MemberNode;
  if (kind === "data") node = { type: kind, implicit: true, value, lineEnd, position };
  else if (kind === "delimiter") node = { type: kind, custom: false, value, lineEnd, position };
  else node = { type: kind, value, lineEnd, position };
  reader.nodes.push(node);
  if (!isTransparent(node)) reader.previous = undefined;
  if (kind === "jes2" || kind === "jes3") readData(reader, dataEndingOfControl(value));
}

function countCards({ cards, index }: Reader, kind: CardClass): number {
  if (kind !== "data" && kind !== "jes3") return 1;
  let end = index + 1;
  for (let card = cards[end]; card; card = cards[++end]) {
    if (kind === "data") {
      const next = classifyCard(card.text);
      if (next !== "data" && next !== "blank") break;
    } else if (!continuesJes3(cards[end - 1]?.text ?? "", card.text)) break;
  }
  return end - index;
}

function continuesJes3(before: string, text: string): boolean {
  const isContinuation = /^\/\/\*[^\s*]/.test(text) && classifyCard(text) === "comment";
  return isContinuation && before.slice(0, MARK_COLUMN).trimEnd().endsWith(",");
}

function skip(reader: Reader, count: number): Position {
  const first = reader.cards[reader.index];
  const last = reader.cards[reader.index + count - 1];
  if (!first || !last) throw new RangeError("A node must hold at least one card.");
  reader.index += count;
  return positionOf(first, last);
}

function take(reader: Reader, count: number): Span {
  const position = skip(reader, count);
  const { text = "", lineEnd = "" } = reader.cards[reader.index - 1] ?? {};
  const value = count === 1 ? text : reader.text.slice(position.start.offset, position.end.offset);
  return { value, lineEnd, position };
}

function readStatement(reader: Reader, head: Head): void {
  const operation = findOperation(head.operation) ?? findOperation(head.operation.toUpperCase());
  reader.sawStatement = true;
  if (!operation) {
    readUnknown(reader, head);
    return;
  }
  const read = readStatementCards(reader.cards, reader.index, operation, head.operandStart);
  const position = skip(reader, read.cards.length);
  const statement = buildStatement(head, operation, read, position, reader.placesParameters);
  reader.parameters += statement.children.length;
  if (reader.parameters > MAX_PARAMETERS) throw tooLarge(MAX_PARAMETERS, "parameters");
  if (
    head.name === "" &&
    reader.previous &&
    isLeftOpen(reader.previous.problems, reader.jes === undefined)
  ) {
    const column = head.operationStart + 1;
    read.problems.push({ code: "after-broken", line: position.start.line, column });
  }
  reader.nodes.push(statement);
  reader.previous = { statement, problems: read.problems };
  reader.inControlBlock = operation === "CNTL";
  const ending = dataEndingOf(statement);
  if (ending) readData(reader, ending, reader.jes === 2 && isCutByJes2(statement));
}

function readUnknown(reader: Reader, head: Head): void {
  const { name, operation } = head;
  let role: Unknown["role"] = reader.inControlBlock ? "control" : "operation";
  if (name === "" && /^[&'(]|[=,)]/.test(operation)) role = "continuation";
  const start = role === "continuation" ? head.operationStart : head.operandStart;
  const { cards, problems } = readStatementCards(reader.cards, reader.index, "", start);
  const before = reader.previous?.statement;
  const problem = role === "continuation" && before ? missingComma(before) : undefined;
  if (problem) reader.previous?.problems.push(problem);
  reader.nodes.push({ type: "unknown", name, operation, role, ...take(reader, cards.length) });
  reader.previous = { statement: undefined, problems };
}

function readData(reader: Reader, ending: DataEnding | undefined, endsAtJcl = false): void {
  if (!ending) return;
  const count = findDataEnd(reader.cards, reader.index, ending, endsAtJcl) - reader.index;
  if (count > 0) {
    const { value, lineEnd, position } = take(reader, count);
    reader.nodes.push({ type: "data", implicit: false, value, lineEnd, position });
    reader.previous = undefined;
  }
  const isCustom = ending.by === "delimiter" && ending.delimiter !== USUAL_DELIMITER;
  const next = reader.cards[reader.index];
  if (isCustom && next && endsData(next.text, ending)) {
    reader.nodes.push({ type: "delimiter", custom: true, ...take(reader, 1) });
    reader.previous = undefined;
  }
}
