import { findSlip } from "../language/suggestions.js";
import type { CardSeverity, Deck, FixedLayout } from "./model.js";
import { readFixedCards } from "./reader/fixed-cards.js";
import { joinLostMarks } from "./reader/lost-marks.js";
import type { CardStatement } from "./reader/statement.js";
import type { Token } from "./reader/tokens.js";
import type { Reading } from "./reading.js";
import {
  type ParsedCommand,
  addCommand,
  parseCommand,
  unknownVerbMessage,
} from "./syntax/commands.js";
import type { Dialect } from "./syntax/dialect.js";
import type { Verb } from "./syntax/table.js";

/** A utility whose statements have a label, an operation, operands and a remark. */
export interface FixedUtility {
  /** As in "is not a sort statement". */
  readonly statement: string;
  readonly rules: FixedLayout["rules"];
  readonly verbs: ReadonlyMap<string, Verb>;
  readonly dialect: Dialect;
  /** Of an unknown operation, or a lost comma. */
  readonly severity: CardSeverity;
  /** The statement of a card that holds operands alone, where that is allowed. */
  readonly implied?: (keyword: string) => Verb | undefined;
}

const isOperandsOnly = ({ tokens: [first, second] }: CardStatement): boolean =>
  first.kind !== "word" ||
  first.text.includes("'") ||
  (second !== undefined &&
    second.range.card === first.range.card &&
    second.range.start === first.range.end);

export function readFixedUtility(
  utility: FixedUtility,
  dd: string,
  deck: Deck,
  reading: Reading,
): ParsedCommand[] {
  const { verbs, dialect, severity, rules } = utility;
  const messageId = dialect.messageIds?.verb;
  const impliedBy = (statement: CardStatement): Verb | undefined =>
    isOperandsOnly(statement) ? utility.implied?.(statement.tokens[0].text) : undefined;
  function continues([verb]: readonly Token[], next: CardStatement, depth: number): boolean {
    const { text } = next.tokens[0];
    if (!isOperandsOnly(next)) return depth > 0 && !verbs.has(text);
    // `MODS=(...)` is a statement that lacks its blank, but `INCLUDE=(...)` may be an operand.
    const isOperand = verbs.get(verb?.text ?? "")?.syntax.keywords.has(text) ?? true;
    return !impliedBy(next) && (isOperand || depth > 0 || !verbs.has(text));
  }
  const statements = joinLostMarks(
    readFixedCards(dd, deck, { kind: "fixed", operations: new Set(verbs.keys()), rules }, reading),
    {
      mark: "comma",
      messageId,
      belongs: (head, next, depth) => (continues(head, next, depth) ? severity : undefined),
    },
    reading,
  );
  return statements.flatMap((statement) => {
    const [first] = statement.tokens;
    const implied = impliedBy(statement);
    const verb = implied ?? (isOperandsOnly(statement) ? undefined : verbs.get(first.text));
    if (!verb) {
      const message = verbs.has(first.text)
        ? `${first.text} needs a blank before its operands.`
        : unknownVerbMessage(first, verbs.keys(), utility.statement);
      // After cards that cannot be had it may be an operand, unless it is nearly an operation.
      const isSlip = !isOperandsOnly(statement) && findSlip(first.text, verbs.keys()) !== undefined;
      if (!statement.isBroken && (isSlip || !statement.followsGap))
        reading.report(
          statement.followsGap ? "warning" : severity,
          first.range,
          message,
          messageId,
        );
      // It may have been any statement, so none can be called missing.
      reading.isComplete = false;
      return [];
    }
    const tokens: CardStatement["tokens"] = implied
      ? [first, ...statement.tokens]
      : statement.tokens;
    const command = parseCommand(
      { ...statement, tokens },
      verb,
      { dialect, reading },
      { keepsEmpty: true },
    );
    addCommand(reading, command);
    return [command];
  });
}
