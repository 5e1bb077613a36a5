import { LAST_COLUMN } from "../syntax/columns.js";
import type { Root } from "../syntax/tree.js";
import { type Alternative, findAlternatives, follow } from "./alternatives.js";
import type { Decision, Likelihood } from "./assumptions.js";
import type { SchedulerDiagnostic, Unresolved, WrittenPlace } from "./diagnostics.js";
import type { Entry, Pass } from "./pass.js";
import { schedulerOf } from "./scheduler-of.js";
import { type Schedule, daysOf } from "./settings.js";
import type { Block } from "./source.js";
import { type SubmittedText, handedOver, textOf, toParse } from "./submitted-text.js";
import { tailor } from "./tailor.js";
import type { Time } from "./time.js";
import { type Measure, measureOf } from "./widths.js";

/** The job that a scheduler makes of a member, as far as that can be decided. */
export interface Submission {
  readonly handedOver: SubmittedText;
  /** Those that have acted, as they are written. */
  readonly directives: readonly string[];
  readonly toParse: () => SubmittedText;
  readonly diagnostics: readonly SchedulerDiagnostic[];
  readonly unresolved: readonly Unresolved[];
}

/** One of the jobs that a scheduler can make of a member. */
export interface Variant {
  /** The cards to parse. They are made anew at each call, since a year of them is large. */
  readonly toParse: () => SubmittedText;
  readonly diagnostics: readonly SchedulerDiagnostic[];
  /** It rests on behaviour that no manual at hand confirms. */
  readonly isUnconfirmed: boolean;
  /** The days that give this job. Empty where no date is given. */
  readonly days: readonly Time[];
  /** What is assumed of the conditions that could not be decided. */
  readonly conditions: readonly Decision[];
  readonly likelihood: Likelihood;
  /** Whether it holds a written card, and whether that card has a value or a condition. */
  readonly holds: (card: CardPlace) => boolean;
  readonly varies: (card: CardPlace) => boolean;
}

type CardPlace = Pick<WrittenPlace, "path" | "line">;

/** Cards of the member that no variant holds. */
export interface Unreached {
  readonly line: number;
  readonly endLine: number;
  /**
   * `limit` is for too many alternatives, `values` for a date or values that rule the cards out,
   * and `member` for a directive whose member could not be read.
   */
  readonly reason: "limit" | "values" | "member";
}

export interface Variants {
  readonly variants: readonly Variant[];
  readonly days: readonly Time[];
  readonly unreached: readonly Unreached[];
  /** How wide a card of the member can be in any job, on any day. */
  readonly measure: Measure;
}

const LIKELIHOODS: readonly Likelihood[] = ["crowded", "unexpected", "possible", "sure"];

/** The one job to show. A block whose condition cannot be decided stays as written. */
export function submit(root: Root, schedule: Schedule): Submission | undefined {
  const kind = schedulerOf(root, schedule.settings);
  return (
    kind && submissionOf(tailor({ root, kind, schedule, usesSamples: false }, () => undefined))
  );
}

function submissionOf({ entries, diagnostics, unresolved }: Pass): Submission {
  const directives = entries
    .filter(({ fate }) => fate === "executed" || fate === "removed")
    .map(({ block }) =>
      (block.marked?.text ?? "").slice(0, LAST_COLUMN).replace(/ +/g, " ").trim(),
    );
  return {
    handedOver: handedOver(entries),
    toParse: () => toParse(entries),
    directives,
    diagnostics,
    unresolved,
  };
}

/**
 * Each distinct job that the member gives, or nothing where no scheduler changes it. Without
 * samples, a variable whose date is not known stays as written.
 */
export function variantsOf(
  root: Root,
  schedule: Schedule,
  usesSamples = true,
): Variants | undefined {
  const days = daysOf(schedule);
  const kind = schedulerOf(root, schedule.settings);
  if (!kind) return undefined;
  const distinct = new Map<string, Variant & { days: Time[]; likelihood: Likelihood }>();
  const skipped = new Set<Block>();
  const reached = new Set<Block>();
  const unread = new Set<number>();
  const signatureOf = signer();
  let isCut = false;

  const add = (
    { pass, again, decisions: conditions, likelihood }: Alternative,
    on: readonly Time[],
  ): void => {
    const signature = signatureOf(pass);
    const same = distinct.get(signature);
    if (same) {
      if (same.days.at(-1) !== on.at(-1)) same.days.push(...on);
      if (LIKELIHOODS.indexOf(likelihood) > LIKELIHOODS.indexOf(same.likelihood)) {
        distinct.set(signature, { ...same, conditions, likelihood });
      }
      return;
    }
    distinct.set(signature, {
      ...cardsOf(again),
      diagnostics: pass.diagnostics,
      isUnconfirmed: pass.isUnconfirmed,
      days: [...on],
      conditions,
      likelihood,
    });
    for (const { kind, anchorLine } of pass.unresolved) {
      if (kind === "cards") unread.add(anchorLine);
    }
    for (const { block, origin, fate } of pass.entries) {
      if (origin.path === undefined) (fate === "skipped" ? skipped : reached).add(block);
    }
  };
  for (const time of days.length > 0 ? days : [undefined]) {
    const alternatives = findAlternatives({
      root,
      kind,
      schedule: { ...schedule, time },
      usesSamples,
    });
    const isDated = time !== undefined && alternatives.found.some(({ pass }) => pass.usesClock);
    for (const alternative of alternatives.found) add(alternative, isDated ? [time] : days);
    isCut ||= alternatives.isCut;
    if (!isDated) break;
  }
  const missed = [...skipped].filter((block) => !reached.has(block));
  let measure: Measure | undefined;
  return {
    measure: (text) => (measure ??= measureOf(root, schedule) ?? (() => undefined))(text),
    variants: [...distinct.values()],
    days,
    unreached: [
      ...rangesOf(missed, isCut ? "limit" : "values"),
      ...[...unread].map((line) => ({ line, endLine: line, reason: "member" }) as const),
    ],
  };
}

/** The job that a member gives under the conditions of a variant, which may be another version's. */
export function submitWhen(
  root: Root,
  schedule: Schedule,
  conditions: readonly Decision[],
  usesSamples: boolean,
): Submission | undefined {
  const kind = schedulerOf(root, schedule.settings);
  return kind && submissionOf(follow({ root, kind, schedule, usesSamples }, conditions).pass);
}

function cardsOf(again: () => Pass): Pick<Variant, "toParse" | "holds" | "varies"> {
  let held: Map<string, boolean> | undefined;
  const find = (card: CardPlace): boolean | undefined =>
    (held ??= heldCards(again().entries)).get(keyOf(card));
  return {
    toParse: () => toParse(again().entries),
    holds: (card) => find(card) !== undefined,
    varies: (card) => find(card) === true,
  };
}

const keyOf = ({ path = "", line }: CardPlace): string => `${line} ${path}`;

/** Each card that a job holds, and whether it has a value or a condition. */
function heldCards(entries: readonly Entry[]): Map<string, boolean> {
  const held = new Map<string, boolean>();
  for (const { path, written, tailored, isConditional } of toParse(entries).cards) {
    held.set(keyOf({ path, line: written.line }), isConditional || tailored !== undefined);
  }
  for (const { fate, origin, block } of entries) {
    if (fate === "executed") held.set(keyOf({ ...origin, line: block.marked?.line ?? 0 }), true);
  }
  return held;
}

/** Tells jobs apart without printing them, so that a day costs only its cards with markup. */
function signer(): (pass: Pass) => string {
  const numbers = new Map<Block, number>();
  const numberOf = (block: Block): number => {
    if (!numbers.has(block)) numbers.set(block, numbers.size);
    return numbers.get(block) ?? 0;
  };
  return ({ entries, diagnostics }) => {
    let signature = diagnostics.map(({ line, message }) => `${line} ${message}`).join("\n");
    for (const { block, fate, tailored } of entries) {
      if (fate !== "submitted") continue;
      // Nothing is checked in a comment, so a date in one makes no other job.
      const isRead = tailored && block.marked?.role !== "comment";
      signature += `\n${numberOf(block)} ${isRead ? textOf(tailored) : ""}`;
    }
    return signature;
  };
}

function rangesOf(blocks: readonly Block[], reason: Unreached["reason"]): Unreached[] {
  const ranges: { line: number; endLine: number; reason: Unreached["reason"] }[] = [];
  const spans = blocks.map(({ cards }) => [cards[0]?.line ?? 0, cards.at(-1)?.line ?? 0] as const);
  for (const [line, endLine] of spans.sort(([one], [other]) => one - other)) {
    const last = ranges.at(-1);
    if (last?.endLine === line - 1) last.endLine = endLine;
    else ranges.push({ line, endLine, reason });
  }
  return ranges;
}
