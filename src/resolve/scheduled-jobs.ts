import type { Decision } from "../scheduler/assumptions.js";
import { dynamicSymbols } from "../scheduler/dynamic-symbols.js";
import { schedulerOf } from "../scheduler/scheduler-of.js";
import { type Schedule, daysOf } from "../scheduler/settings.js";
import {
  type Submission,
  type Variant,
  type Variants,
  submit,
  submitWhen,
  variantsOf,
} from "../scheduler/submissions.js";
import type { SubmittedText } from "../scheduler/submitted-text.js";
import type { Time } from "../scheduler/time.js";
import { findScheduler } from "../scheduler/variables.js";
import { parseLike } from "../syntax/parse.js";
import type { Root } from "../syntax/tree.js";
import type { Environment } from "./draft.js";

/** A member as JES gets it, ready to be resolved. */
export interface ScheduledJob {
  readonly root: Root;
  readonly environment: Environment;
  /** Leads back to the written cards. Absent where `root` is the written member. */
  readonly text: SubmittedText | undefined;
}

/** What was learnt from one distinct job. */
export interface Visited<Result> {
  readonly result: Result;
  readonly variant: Variant | undefined;
  readonly days: readonly Time[];
}

/** The schedule of a run, with the libraries as its source of members. */
export function scheduleOf({ schedule, libraries }: Environment): Schedule {
  return {
    ...schedule,
    fetch(name, library) {
      const found = libraries.read(name, library);
      if (found !== "unknown" || library === undefined) return found;
      // The data set has no folder of its own, so only finding the member says anything.
      const elsewhere = libraries.read(name);
      return elsewhere === "missing" ? found : elsewhere;
    },
  };
}

export function variantsIn(
  root: Root,
  environment: Environment,
  usesSamples = true,
): Variants | undefined {
  // Asked here as well, so that a run with no scheduled member does not load the schedulers.
  if (!schedulerOf(root, environment.schedule?.settings)) return undefined;
  return variantsOf(root, scheduleOf(environment), usesSamples);
}

const symbolsByDay = new WeakMap<Time, { zone: unknown; symbols: Record<string, string> }>();

function symbolsOn(time: Time, { schedule }: Environment): Record<string, string> {
  const zone = schedule?.settings?.timeZone;
  const known = symbolsByDay.get(time);
  if (known && known.zone === zone) return known.symbols;
  const symbols = dynamicSymbols(time, zone);
  symbolsByDay.set(time, { zone, symbols });
  return symbols;
}

/** Adds z/OS's date symbols, and notes in `used` which of them are read. */
function jobOn(
  written: Root,
  text: SubmittedText | undefined,
  environment: Environment,
  time: Time | undefined,
  used = new Set<string>(),
): ScheduledJob {
  const symbols = { ...environment.symbols };
  for (const [name, value] of Object.entries(time ? symbolsOn(time, environment) : {})) {
    const get = (): string => {
      used.add(name);
      return value;
    };
    if (!Object.hasOwn(symbols, name))
      Object.defineProperty(symbols, name, { get, enumerable: true });
  }
  // The directives that show whose variables are left have gone from the submitted text.
  const scheduler = findScheduler(written, environment.schedule?.settings);
  const root = text ? parseLike(written, text.text) : written;
  return { root, text, environment: { libraries: environment.libraries, symbols, scheduler } };
}

/** One job to show or to follow. What cannot be decided, or needs a date, stays as written. */
export function submittedJob(root: Root, environment: Environment): ScheduledJob {
  const text = submit(root, scheduleOf(environment))?.toParse();
  return jobOn(root, text, environment, environment.schedule?.time);
}

/** The job under the conditions of a variant, which may be that of another version of the member. */
export function jobWhen(
  root: Root,
  environment: Environment,
  conditions: readonly Decision[],
  usesSamples: boolean,
): ScheduledJob & { readonly submission: Submission | undefined } {
  const submission = submitWhen(root, scheduleOf(environment), conditions, usesSamples);
  const job = jobOn(root, submission?.toParse(), environment, environment.schedule?.time);
  return { ...job, submission };
}

/**
 * Calls `visit` for each distinct job: once for each variant, and again for each day on which a
 * date symbol that the job has read differs. It must read the job before it returns.
 */
export function visitJobs<Result>(
  root: Root,
  environment: Environment,
  variants: Variants | undefined,
  visit: (job: ScheduledJob, variant: Variant | undefined) => Result,
): Visited<Result>[] {
  const visited: Visited<Result>[] = [];
  for (const variant of variants?.variants ?? [undefined]) {
    const text = variant?.toParse();
    let left = variant?.days ?? daysOf(environment.schedule ?? {});
    do {
      const [first] = left;
      const used = new Set<string>();
      const result = visit(jobOn(root, text, environment, first, used), variant);
      const keyOf = (day: Time): string =>
        [...used].map((name) => symbolsOn(day, environment)[name]).join();
      const key = first && keyOf(first);
      const days = new Set(left.filter((day) => keyOf(day) === key));
      visited.push({ result, variant, days: [...days] });
      left = left.filter((day) => !days.has(day));
    } while (left.length > 0);
  }
  return visited;
}
