const APOSTROPHE = 0x27;
const OPEN = 0x28;
const CLOSE = 0x29;
const COMMA = 0x2c;
const EQUALS = 0x3d;
const AMPERSAND = 0x26;

/** A parameter or a subparameter. A positional one has an empty keyword. */
export interface Assignment {
  readonly keyword: string;
  readonly value: string;
}

/** The index of the next comma outside apostrophes and parentheses, or the length of the text. */
export function findComma(text: string, from: number): number {
  let depth = 0;
  let inString = false;
  for (let index = from; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > COMMA) continue;
    if (code === APOSTROPHE) inString = !inString;
    else if (inString) continue;
    else if (code === OPEN) depth++;
    else if (code === CLOSE) depth = Math.max(depth - 1, 0);
    else if (code === COMMA && depth === 0) return index;
  }
  return text.length;
}

/** Splits at the commas outside apostrophes and parentheses. */
export function splitAtCommas(text: string): string[] {
  const parts: string[] = [];
  for (let start = 0; start <= text.length;) {
    const end = findComma(text, start);
    parts.push(text.slice(start, end));
    start = end + 1;
  }
  return parts;
}

/** The index of the `=` that ends the keyword of the parameter from `start` to `end`, or -1. */
function findEquals(text: string, start: number, end: number): number {
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code === EQUALS && index > start) return index;
    if (code === APOSTROPHE || code === OPEN || code === AMPERSAND) break;
  }
  return -1;
}

export function assignmentAt(text: string, start: number, end: number): Assignment {
  const equals = findEquals(text, start, end);
  if (equals === -1) return { keyword: "", value: text.slice(start, end) };
  return { keyword: text.slice(start, equals), value: text.slice(equals + 1, end) };
}

export function readAssignment(text: string): Assignment {
  return assignmentAt(text, 0, text.length);
}

export function printAssignment({ keyword, value }: Assignment): string {
  return keyword === "" ? value : `${keyword}=${value}`;
}

export function printAssignments(assignments: readonly Assignment[]): string {
  return assignments.map(printAssignment).join(",");
}

export function readAssignments(text: string): Assignment[] {
  const assignments: Assignment[] = [];
  for (let start = 0; text !== "" && start <= text.length;) {
    const end = findComma(text, start);
    assignments.push(assignmentAt(text, start, end));
    start = end + 1;
  }
  return assignments;
}

/** Whether one pair of parentheses encloses the whole value. */
export function isList(value: string): boolean {
  if (!value.startsWith("(") || !value.endsWith(")")) return false;
  let depth = 0;
  let inString = false;
  for (let index = 0; index < value.length - 1; index++) {
    const code = value.charCodeAt(index);
    if (code === APOSTROPHE) inString = !inString;
    else if (inString) continue;
    else if (code === OPEN) depth++;
    else if (code === CLOSE && --depth === 0) return false;
  }
  return true;
}

/** One level of a value: `(A,K=(B,C))` gives A and K. A value that is no list gives itself. */
export function subparameters(value: string): Assignment[] {
  return readAssignments(isList(value) ? value.slice(1, -1) : value);
}

export function isQuoted(value: string): boolean {
  if (value.length < 2 || !value.startsWith("'") || !value.endsWith("'")) return false;
  return !value.slice(1, -1).replaceAll("''", "").includes("'");
}

/** Takes off the enclosing apostrophes, if any, and halves those inside. */
export function unquote(value: string): string {
  return isQuoted(value) ? value.slice(1, -1).replaceAll("''", "'") : value;
}

/** The words of a condition. Endevor compares strings, whose blanks are data. */
export function conditionWords(condition: string): string[] {
  if (!condition.includes("'")) return condition.match(/\S+/g) ?? [];
  const words: string[] = [];
  let word = "";
  // Piece by piece: one pattern for a whole word would overflow the stack on a very long one.
  for (const piece of condition.match(/'[^']*'|[^\s']+|'|\s+/g) ?? []) {
    if (piece.trim() !== "") word += piece;
    else if (word !== "") {
      words.push(word);
      word = "";
    }
  }
  return word === "" ? words : [...words, word];
}

/** One value in parentheses is the same as that value. */
export function withoutParentheses(value: string): string {
  if (!isList(value)) return value;
  const inner = value.slice(1, -1);
  return findComma(inner, 0) === inner.length ? inner : value;
}
