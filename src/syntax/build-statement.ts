import { DD_POSITIONALS } from "../language/keywords.js";
import type { Operation } from "../language/operations.js";
import { assignmentAt, conditionWords, findComma } from "../language/values.js";
import { MAX_PARAMETERS, tooLarge } from "./limits.js";
import type { Problem } from "./problems.js";
import type { Head, StatementCards } from "./read-statement.js";
import type { Parameter, Point, Position, Statement, StatementCard } from "./tree.js";

interface Line {
  readonly text: string;
  readonly line: number;
  readonly offset: number;
}

export function positionOf(first: Line, last: Line): Position {
  const { length } = last.text;
  return {
    start: { line: first.line, column: 1, offset: first.offset },
    end: { line: last.line, column: length + 1, offset: last.offset + length },
  };
}

export function buildStatement(
  head: Head,
  operation: Operation,
  { cards, problems }: StatementCards,
  position: Position,
  placesParameters: boolean,
): Statement {
  const { line } = position.start;
  if (head.operation !== operation) {
    problems.push({ code: "lower-case", line, column: head.operationStart + 1 });
  }
  const statement: Statement = {
    type: "statement",
    name: head.name,
    operation,
    children:
      operation === "IF" ? [] : readParameters(cards, placesParameters ? undefined : position),
    condition: operation === "IF" ? readCondition(cards) : "",
    cards: cards.length === 1 ? cards : withoutSpareRoom(cards),
    problems,
    lineEnd: cards[cards.length - 1]?.lineEnd ?? "",
    position,
  };
  if (problems.length === 0) {
    const problem = operation === "IF" ? conditionProblem(statement) : parameterProblem(statement);
    if (problem) problems.push(problem);
  }
  return statement;
}

export function readCondition(cards: readonly StatementCard[]): string {
  const words: string[] = [];
  for (const { operand } of cards) for (const word of conditionWords(operand)) words.push(word);
  return words.join(" ").replace(/(?:^| |(?<=\)))THEN$/, "");
}

export function joinOperands(cards: readonly StatementCard[]): string {
  let operand = "";
  for (const card of cards) operand += card.operand;
  return operand;
}

/** With `shared`, every parameter gets that position in place of its own. */
export function readParameters(cards: readonly StatementCard[], shared?: Position): Parameter[] {
  const operand = joinOperands(cards);
  if (operand === "") return [];
  let locate: ((index: number) => Point) | undefined;
  const parameters: Parameter[] = [];
  for (let start = 0; start < operand.length;) {
    if (parameters.length === MAX_PARAMETERS) throw tooLarge(MAX_PARAMETERS, "parameters");
    const end = findComma(operand, start);
    const { keyword, value } = assignmentAt(operand, start, end);
    const position = shared ?? { start: (locate ??= locator(cards))(start), end: locate(end) };
    parameters.push({ type: "parameter", keyword, value, position });
    start = end + 1;
  }
  return withoutSpareRoom(parameters);
}

/** An array that has grown keeps room for 16 more items, which a large tree cannot afford. */
function withoutSpareRoom<Item>(items: Item[]): Item[] {
  return items.slice();
}

/** Maps rising indexes in the joined parameter field to places on the cards. */
function locator(cards: readonly StatementCard[]): (index: number) => Point {
  const holders = cards.length === 1 ? cards : cards.filter((card) => card.operand !== "");
  let current = 0;
  let before = 0;
  return (index) => {
    let card = holders[current];
    while (card && current < holders.length - 1 && index >= before + card.operand.length) {
      before += card.operand.length;
      card = holders[++current];
    }
    const column = (card?.operandColumn ?? 1) + index - before;
    return { line: card?.line ?? 1, column, offset: (card?.offset ?? 0) + column - 1 };
  };
}

function conditionProblem({ condition, cards, position }: Statement): Problem | undefined {
  const place = { line: position.start.line, column: cards[0]?.operandColumn ?? 1 };
  if (condition === "") return { code: "missing-then", ...place };
  const unquoted = condition.replace(/'[^']*'/g, "");
  const hasOpenString = cards.some((card) => card.operand.split("'").length % 2 === 0);
  if (hasOpenString) return { code: "unclosed-string", ...place };
  let depth = 0;
  for (const character of unquoted) {
    if (character === "(") depth++;
    else if (character === ")" && --depth < 0) break;
  }
  return depth === 0 ? undefined : { code: "parentheses", ...place };
}

function parameterProblem({ operation, children }: Statement): Problem | undefined {
  let index = 0;
  for (const { keyword, value, position } of children) {
    if (keyword === "" && !mayBePositional(operation, value, index)) {
      const { line, column } = position.start;
      return { code: value === "" ? "empty-parameter" : "stray-positional", line, column };
    }
    index++;
  }
  return undefined;
}

function mayBePositional(operation: Operation, value: string, index: number): boolean {
  if (/^[&%?]/.test(value)) return true;
  switch (operation) {
    case "JOB":
    case "JOBGROUP":
      return index < 2 || value !== "";
    case "DD":
      return DD_POSITIONALS.has(value);
    case "EXEC":
    case "CNTL":
    case "COMMAND":
      return index === 0 && value !== "";
    default:
      return false;
  }
}
