// https://ibm.com/docs/SSLTBW_3.1.0/com.ibm.zos.v3r1.ikjb400/xtmpjcl.htm
import { findSlip } from "../../language/suggestions.js";
import { CARD_LENGTH } from "../../syntax/columns.js";
import { deckOf } from "../deck.js";
import {
  type CardSeverity,
  type Deck,
  type FreeLayout,
  type UtilityStep,
  IN_PARM,
} from "../model.js";
import { readFreeCards } from "../reader/free-cards.js";
import { joinLostMarks } from "../reader/lost-marks.js";
import { findOperand } from "../reader/operands.js";
import type { CardStatement } from "../reader/statement.js";
import type { Token } from "../reader/tokens.js";
import type { Reading } from "../reading.js";
import { addCommand, parseCommand } from "../syntax/commands.js";
import { type Dialect, isKeywordWithin } from "../syntax/dialect.js";
import type { Verb } from "../syntax/table.js";
import { noteAllocatedDd } from "./allocate.js";
import { checkTsoCommand } from "./checks.js";
import { CATALOG_COMMANDS, DSN_VERBS, PASSIVE_COMMANDS, TSO_VERBS } from "./commands.js";
import { programOf, tsoEffects } from "./effects.js";

const LAYOUT: FreeLayout = { kind: "free", left: 1, right: 72, rules: "TSO" };
const UNBOUNDED: FreeLayout = { ...LAYOUT, right: Infinity };

const DIALECT: Dialect = {
  takesPrefixes: true,
  takesLowerCase: true,
  takesSingulars: true,
  prefixesNames: true,
  namesDataSets: true,
  messageIds: { keyword: "IKJ56712I" },
};

const wordOf = ({ text }: Token): string => text.toUpperCase();
const isCommand = (word: string): boolean =>
  TSO_VERBS.has(word) || DSN_VERBS.has(word) || PASSIVE_COMMANDS.has(word);

/** Any word may be a command, so only what plainly is an operand counts as one. */
function lostMarkSeverity(
  head: readonly Token[],
  { tokens: [first, second] }: CardStatement,
  depth: number,
): CardSeverity | undefined {
  const word = head[0] ? wordOf(head[0]) : "";
  const verb = DSN_VERBS.get(word) ?? TSO_VERBS.get(word);
  const hasList = second?.kind === "(" && second.range.start === first.range.end;
  // RECEIVE reads the next card as the answer to its prompt.
  if (
    !isCommand(word) ||
    word === "END" ||
    word === "RECEIVE" ||
    (isCommand(wordOf(first)) && second) ||
    wordOf(first) === "END"
  )
    return undefined;
  const isKeyword =
    verb !== undefined &&
    isKeywordWithin(verb.syntax, first.text, { ...DIALECT, takesPrefixes: hasList });
  if (isKeyword && hasList) return "error";
  return isKeyword || hasList || depth > 0 || (word === "CALL" && first.text.startsWith("'"))
    ? "warning"
    : undefined;
}

class Session {
  private dialect = DIALECT;
  private isInDsn = false;
  /** A command that is not known has run. It may have allocated DDs, or may read these cards. */
  private isUnsure = false;

  constructor(private readonly reading: Reading) {}

  read(written: CardStatement): void {
    const { reading } = this;
    if (this.isInDsn && written.tokens[0].text.startsWith("*")) return;
    const statement = this.withAnswerAsCommand(written);
    const verb = this.verbOf(statement);
    const isCatalog =
      verb !== undefined && verb.name !== "ALLOCATE" && CATALOG_COMMANDS.has(verb.name);
    const dialect = { ...this.dialect, isUnsure: this.isUnsure || isCatalog };
    const firstNeed = reading.dds.length;
    // TSO supplies an apostrophe or a parenthesis that is missing at the very end.
    const command = parseCommand(statement, verb, { dialect, reading }, { unclosed: "warning" });
    if (command.isCheckable) checkTsoCommand(command, reading);
    if (this.isUnsure) reading.dds.length = firstNeed;
    const program = verb && programOf(command, dialect);
    if (program) reading.programs.push(program);
    const isUnderstood = verb ? command.isCheckable || !statement.isKnown : true;
    const effects = tsoEffects(
      verb && isUnderstood ? command : { ...command, name: verb ? "" : command.name, operands: [] },
      dialect,
    );
    addCommand(reading, command, effects);

    const name = command.name.toUpperCase();
    if (name === "DSN" || name === "END") this.isInDsn = name === "DSN";
    if (name === "ALLOCATE") noteAllocatedDd(command, reading);
    const profile =
      name === "PROFILE" ? findOperand(command.operands, "NOPREFIX", "PREFIX") : undefined;
    if (profile) this.dialect = { ...DIALECT, prefixesNames: profile.keyword === "PREFIX" };
    this.isUnsure ||=
      name === "EXEC" || name === "RECEIVE" || (!verb && !isCommand(name) && !name.startsWith("-"));
  }

  /** The answer to RECEIVE's prompt, such as `DATASET('A.B')`, is more of its operands. */
  private withAnswerAsCommand(statement: CardStatement): CardStatement {
    const [first, second] = statement.tokens;
    const isAnswer =
      this.reading.commands.at(-1)?.name === "RECEIVE" &&
      (second?.kind === "(" || wordOf(first) === "RESTORE");
    return isAnswer
      ? { ...statement, tokens: [{ ...first, text: "RECEIVE" }, ...statement.tokens] }
      : statement;
  }

  private verbOf({ tokens: [first, second], followsGap }: CardStatement): Verb | undefined {
    const word = wordOf(first);
    const subcommand = DSN_VERBS.get(word);
    if (this.isInDsn) {
      const meant = isCommand(word) ? undefined : findSlip(word, DSN_VERBS.keys());
      if (meant)
        this.reading.warn(
          first.range,
          `${first.text} is not a subcommand of DSN. Did you mean ${meant}?`,
          "DSNE118E",
        );
      return subcommand ?? TSO_VERBS.get(word);
    }
    const needsDsn =
      word === "BIND" ||
      word === "REBIND" ||
      (word === "RUN" && /^P(?:ROG|LAN)/i.test(second?.text ?? ""));
    if (!needsDsn) {
      const meant =
        isCommand(word) || this.isUnsure
          ? undefined
          : findSlip(word, ["DSN", "ALLOC", "ALLOCATE", "DELETE"]);
      if (meant && second)
        this.reading.warn(
          first.range,
          `${first.text} will be sought as a CLIST or an exec. Did you mean ${meant}?`,
          "IKJ56500I",
        );
      return TSO_VERBS.get(word);
    }
    if (!followsGap && !this.isUnsure && this.reading.isComplete) {
      this.reading.warn(
        first.range,
        `${word} is a subcommand of DSN, but no DSN command comes before it.`,
        "IKJ56500I",
      );
    }
    return subcommand;
  }
}

function readCommands(
  dd: string,
  deck: Deck,
  layout: FreeLayout,
  reading: Reading,
): CardStatement[] {
  return joinLostMarks(
    readFreeCards(dd, deck, layout, reading),
    { mark: "hyphen", messageId: "IKJ56500I", belongs: lostMarkSeverity },
    reading,
  );
}

export function readTso(step: UtilityStep, reading: Reading): void {
  const deck = deckOf(step, "SYSTSIN");
  reading.need(["SYSTSPRT"]);
  if (step.parm === "") reading.need(["SYSTSIN"], { severity: "warning" });
  // Records longer than a card have their sequence numbers elsewhere.
  const isWide = deck.some((card) => (card?.trimEnd().length ?? 0) > CARD_LENGTH);
  const first = step.parm === "" ? [] : readCommands(IN_PARM, [step.parm], UNBOUNDED, reading);
  const session = new Session(reading);
  for (const statement of [
    ...first,
    ...readCommands("SYSTSIN", deck, isWide ? UNBOUNDED : LAYOUT, reading),
  ])
    session.read(statement);
}
