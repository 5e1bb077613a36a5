import { cardEditsBetween } from "../../edit/card-edits.js";
import { fullNameOf, parameterOf } from "../../flow/effective-references.js";
import { readDataSetName } from "../../language/data-set-names.js";
import { memberNameOf } from "../../language/names.js";
import { printAssignment } from "../../language/values.js";
import type {
  EffectiveDdStatement,
  EffectiveJob,
  EffectiveStatement,
  EffectiveStep,
} from "../../resolve/effective.js";
import { splitCards } from "../../syntax/cards.js";
import { maskCards } from "../../syntax/passwords.js";
import { type Pair, align } from "../align.js";
import { pairDds, pairSteps } from "../pair-jobs.js";
import { type Outline, conditionText, statementText } from "./outline.js";

/** One difference between two versions of a job. What does not apply is null. */
export interface JobChange {
  readonly step: string | null;
  readonly dd: string | null;
  /** A parameter's keyword; `IF` for the conditions of a step; `data` for cards. */
  readonly keyword: string | null;
  readonly before: string | null;
  readonly after: string | null;
}

export interface JobImpact {
  readonly path: string;
  readonly job: string;
  readonly changes: readonly JobChange[];
}

type Where = Pick<JobChange, "step" | "dd">;

const IN_JOB: Where = { step: null, dd: null };
const JOB_POSITIONALS = ["ACCOUNTING", "PROGRAMMER"];

function difference(
  { step, dd }: Where,
  keyword: string | null,
  before?: string,
  after?: string,
): JobChange[] {
  return before === after
    ? []
    : [{ step, dd, keyword, before: before ?? null, after: after ?? null }];
}

/** By keyword, since their order is layout. A DD's positional parameter has none. */
function valuesOf({ operation, parameters }: EffectiveStatement): Map<string | null, string> {
  const values = new Map<string | null, string>();
  const positional = (index: number): string | null =>
    operation === "JOB" ? (JOB_POSITIONALS[index] ?? null) : operation === "EXEC" ? "PROC" : null;
  parameters.forEach(({ keyword, value }, index) => {
    const key = keyword === "" ? positional(index) : keyword;
    if (keyword !== "" || value !== "")
      values.set(key, values.has(key) ? `${values.get(key) ?? ""},${value}` : value);
  });
  return values;
}

function compareStatements(where: Where, [before, after]: Pair<EffectiveStatement>): JobChange[] {
  if (!before || !after)
    return difference(where, null, before && statementText(before), after && statementText(after));
  const [old, now] = [valuesOf(before), valuesOf(after)];
  const head = ({ name, operation }: EffectiveStatement): string => `//${name} ${operation}`;
  return [
    // The name of a concatenation passes to whichever statement is first.
    ...(after.operation === "DD" ? [] : difference(where, null, head(before), head(after))),
    ...[...new Set([...old.keys(), ...now.keys()])].flatMap((key) =>
      difference(where, key, old.get(key), now.get(key)),
    ),
  ];
}

/** In-stream data, or the member that the DD reads, where the libraries have it. */
function dataOf(dd: EffectiveDdStatement | undefined, { libraries }: Outline): string | undefined {
  const { name, member } = readDataSetName((dd && parameterOf(dd, "DSN")?.value) ?? "");
  const found = member === undefined ? "unknown" : libraries.read(member, name);
  return typeof found === "string" ? dd?.data : found.text;
}

function compareData(where: Where, before = "", after = ""): JobChange[] {
  if (before === after) return [];
  const [old = [], now = []] = [before, after].map((text) =>
    text === ""
      ? []
      : splitCards(text.replace(/^\uFEFF|\x1a$/g, "")).map((card) => card.text.trimEnd()),
  );
  // A password may begin on a card that has not changed.
  const [oldShown, newShown] = [maskCards(old), maskCards(now)];
  const lines = (cards: readonly string[]): string => cards.map((card) => `${card}\n`).join("");
  let shift = 0;
  return cardEditsBetween(lines(old), lines(now)).map(({ line, count, cards }) => {
    const shown = (all: string[], from: number, length: number): string | null =>
      length === 0 ? null : all.slice(from - 1, from - 1 + length).join("\n");
    const change = {
      ...where,
      keyword: "data",
      before: shown(oldShown, line, count),
      after: shown(newShown, line + shift, cards.length),
    };
    shift += cards.length - count;
    return change;
  });
}

type Holder = Pick<EffectiveJob, "dds" | "outputs">;

function compareHolders(
  step: string | null,
  [before, after]: Pair<Holder>,
  outlines: readonly [Outline, Outline],
): JobChange[] {
  const dds = pairDds(before?.dds ?? [], after?.dds ?? []).flatMap(([old, now]) => {
    const where = { step, dd: (now ?? old)?.name ?? null };
    return align(old?.concatenation ?? [], now?.concatenation ?? [], sortedText).flatMap(
      ([was, is]) => {
        const [oldData, newData] = [dataOf(was, outlines[0]), dataOf(is, outlines[1])];
        // The cards of a member that only one side has in its libraries are unknown, not gone.
        const isComparable =
          (was?.data ?? is?.data) !== undefined ||
          (oldData !== undefined && newData !== undefined) ||
          (was && is && sortedText(was) === sortedText(is));
        return [
          ...compareStatements(where, [was, is]),
          ...(isComparable ? compareData(where, oldData, newData) : []),
        ];
      },
    );
  });
  const outputs = align(before?.outputs ?? [], after?.outputs ?? [], ({ name }) => name).flatMap(
    (pair) => compareStatements({ step, dd: (pair[1] ?? pair[0])?.name ?? null }, pair),
  );
  return [...dds, ...outputs];
}

function sortedText({ parameters }: EffectiveStatement): string {
  return parameters.map(printAssignment).sort().join();
}

function conditionsOf(step: EffectiveStep | undefined): string | undefined {
  const tests = step?.branches.map(
    ({ test, side }) => `IF ${conditionText(test.condition)}${side === "ELSE" ? " … ELSE" : ""}`,
  );
  return tests?.length ? tests.join(", ") : undefined;
}

function compareSteps(
  [before, after]: Pair<EffectiveStep>,
  outlines: readonly [Outline, Outline],
): JobChange[] {
  const [old, now] = [before, after].map((step) => step && { ...step, name: fullNameOf(step) });
  const where = { step: (now ?? old)?.name ?? null, dd: null };
  return [
    ...compareStatements(where, [old, now]),
    ...(after ? difference(where, "IF", conditionsOf(before), conditionsOf(after)) : []),
    ...(after ? compareHolders(where.step, [before, after], outlines) : []),
  ];
}

function compareOutlines([before, after]: Pair<Outline>): JobChange[] {
  const head = ({ job }: Outline): EffectiveStatement | undefined =>
    job.statements.find(({ operation }) => operation === (job.kind === "job" ? "JOB" : "PROC"));
  if (!before || !after) {
    const [old, now] = [before, after].map((outline) => {
      const first = outline && (head(outline) ?? outline.job.statements[0]);
      return first && statementText(first);
    });
    return difference(IN_JOB, null, old, now);
  }
  const steps = pairSteps(before.job, after.job).flatMap((pair) =>
    compareSteps(pair, [before, after]),
  );
  // Where the steps show other conditions, the IF statements would say it a second time.
  const showsConditions = steps.some(({ keyword }) => keyword === "IF");
  const othersOf = ({ others }: Outline): string[] =>
    others.filter((text) => !showsConditions || !/^\/\/\S* (?:IF|ELSE|ENDIF)\b/.test(text));
  return [
    ...compareStatements(IN_JOB, [head(before), head(after)]),
    ...align(othersOf(before), othersOf(after), String).flatMap((pair) =>
      difference(IN_JOB, null, ...pair),
    ),
    ...compareHolders(null, [before.job, after.job], [before, after]),
    ...steps,
  ];
}

/** The jobs of a member that differ between two versions. Passwords are masked. */
export function impactOn(
  path: string,
  before: readonly Outline[],
  after: readonly Outline[],
): JobImpact[] {
  return align(before, after, ({ job }) => job.name).flatMap(([old, now]) => {
    const masked = (keyword: string | null, text: string | null): string | null => {
      const lead = keyword === null || keyword === "data" ? "" : `${keyword}=`;
      const hide = (line: string): string =>
        [old, now].reduce((shown, outline) => outline?.mask(shown) ?? shown, line);
      return text && hide(lead + text).slice(lead.length);
    };
    const changes = compareOutlines([old, now]).map((change) => ({
      ...change,
      before: masked(change.keyword, change.before),
      after: masked(change.keyword, change.after),
    }));
    return changes.length === 0
      ? []
      : [{ path, job: (now ?? old)?.job.name || memberNameOf(path), changes }];
  });
}
