// https://www.ibm.com/support/knowledgecenter/SSLTBW_2.2.0/com.ibm.zos.v2r2.icea100/ice2ca_Symbol_statements.htm
import { splitAtCommas } from "../../language/values.js";
import { wordSet } from "../../language/word-set.js";
import { CARD_LENGTH } from "../../syntax/columns.js";
import { deckOf } from "../deck.js";
import type { CardRange, UtilityStep } from "../model.js";
import { operandsAt, wordAt } from "../reader/fixed-fields.js";
import { withPlainBlanks } from "../reader/statement.js";
import { shown } from "../reader/tokens.js";
import { hasVariable, isDirective } from "../reader/unknown-text.js";
import type { Reading } from "../reading.js";
import { isFormat } from "./formats.js";

type SortSymbol =
  | {
      readonly kind: "field";
      readonly position: number | undefined;
      readonly length: number | undefined;
      readonly format: string | undefined;
    }
  | { readonly kind: "constant"; readonly text: string }
  | { readonly kind: "unknown" };

export interface SortSymbols {
  readonly defined: ReadonlyMap<string, SortSymbol>;
  /** False where any other name may be defined too. */
  readonly isComplete: boolean;
}

const SYMBOL_NAME = /^[A-Za-z#$@_][\w#$@-]{0,49}$/;
const RESERVED = wordSet(
  "A D E X Z CH BI FI PD ZD FL AND OR ALL NONE COPY COUNT DATE TIME PAGE HEX NUM SEQNUM",
);
const ALIGNMENTS: Readonly<Record<string, number>> = { H: 2, F: 4, D: 8 };

const wholeNumber = (text: string | undefined): number | undefined =>
  text !== undefined && /^\d{1,9}$/.test(text) ? Number(text) : undefined;

function mistakeIn(name: string, value: string): string | undefined {
  if (!SYMBOL_NAME.test(name))
    return `"${shown(name)}" is not a symbol of up to 50 letters, digits and #$@_-, with no digit or hyphen first.`;
  if (RESERVED.has(name)) return `${name} is a reserved word, and cannot be a symbol.`;
  if (value === "")
    return `${name} has no value; expected a comma and a position or a constant, with no blank.`;
  return undefined;
}

class SymbolTable {
  readonly defined = new Map<string, SortSymbol>();
  private next: number | undefined = 1;
  private previous: Partial<Extract<SortSymbol, { kind: "field" }>> = {};

  constructor(private readonly reading: Reading) {}

  forgetPosition(): void {
    [this.next, this.previous] = [undefined, {}];
  }

  read(text: string, range: CardRange): void {
    const [name = "", ...parts] = splitAtCommas(
      text.replace(/^([^',;]*);/, "$1,").replace(/;(?=[^']*$)/g, ","),
    );
    const [first = ""] = parts;
    if (name === "POSITION") {
      const symbol = this.defined.get(first);
      this.next = symbol?.kind === "field" ? symbol.position : wholeNumber(first);
      this.previous = { ...this.previous, position: this.next };
    } else if (name === "SKIP" || name === "ALIGN") {
      const step = name === "SKIP" ? wholeNumber(first) : ALIGNMENTS[first.toUpperCase()];
      if (this.next === undefined || step === undefined) this.next = undefined;
      else
        this.next =
          name === "SKIP" ? this.next + step : Math.ceil((this.next - 1) / step) * step + 1;
    } else {
      const mistake = mistakeIn(name, first);
      if (this.defined.has(name)) this.reading.warn(range, `${shown(name)} is already defined.`);
      if (mistake !== undefined)
        this.reading.error({ ...range, end: range.start + Math.max(name.length, 1) }, mistake);
      this.defined.set(
        name,
        mistake === undefined ? this.symbolOf(parts, range) : { kind: "unknown" },
      );
    }
  }

  private symbolOf([first = "", second, third]: readonly string[], range: CardRange): SortSymbol {
    if (/^(?:[A-Z]?'|[+-]\d)/i.test(first))
      return /^S'/i.test(first) ? { kind: "unknown" } : { kind: "constant", text: first };
    if (!/^(?:[\d.]+|[*=])$/.test(first)) return { kind: "unknown" };
    const { previous } = this;
    const position =
      first === "*" ? this.next : first === "=" ? previous.position : wholeNumber(first);
    const length = second === "=" ? previous.length : wholeNumber(second);
    const format = third === "=" ? previous.format : third?.toUpperCase();
    this.next = position === undefined || length === undefined ? undefined : position + length;
    this.previous = { position, length, format: format ?? previous.format };
    if (format !== undefined && !isFormat(format))
      this.reading.warn(range, `${shown(format)} is not a known format.`);
    // A bare number serves as a position, a column or a constant.
    return second === undefined || (third === "=" && format === undefined)
      ? { kind: "unknown" }
      : { kind: "field", position, length, format };
  }
}

export function readSymbols(step: UtilityStep, reading: Reading): SortSymbols {
  const table = new SymbolTable(reading);
  // PARM defines JP0 to JP9.
  let isComplete = step.parm !== undefined && !/JP\d/.test(step.parm);
  reading.layouts.set("SYMNAMES", () => ({
    kind: "fixed",
    operations: new Set(),
    rules: "SYMNAMES",
  }));
  for (const [card, written] of deckOf(step, "SYMNAMES").entries()) {
    const text = withPlainBlanks(written ?? "").slice(0, CARD_LENGTH);
    const { start } = wordAt(text, 0);
    const statement = operandsAt(text, start, false).text;
    if (written === undefined || (isDirective(text) && !text.includes(","))) {
      isComplete = false;
      table.forgetPosition();
    } else if (text.startsWith("*") || statement === "" || /^\d{8}$/.test(statement)) continue;
    else if (hasVariable(statement)) {
      const name = statement.replace(/[,;].*/, "");
      isComplete &&= !hasVariable(name);
      table.defined.set(name, { kind: "unknown" });
      if (!statement.includes("'")) table.forgetPosition();
    } else table.read(statement, { dd: "SYMNAMES", card, start, end: start + statement.length });
  }
  return { defined: table.defined, isComplete };
}
