import { configurationLoader } from "../config/load.js";
import type { ChoiceSettings } from "../files/choose.js";
import { type Failure, failureOf } from "../files/failures.js";
import type { Candidate, Change } from "../files/member.js";
import { runTask, threadsFor } from "../files/run.js";
import { createSaver } from "../files/saver.js";
import { type Request, type Selection, selectCandidates } from "../files/select.js";
import type { TaskReference } from "../files/task.js";
import { counted, grouped } from "../language/wording.js";
import { printable } from "../report/printable.js";
import { stdout } from "./channels.js";
import type { MemberFlags } from "./member-options.js";
import { printError, printIndexOnly, reportFailure } from "./output.js";
import { createProgress } from "./progress.js";

const PATHS_SHOWN = 5;

export function choiceSettingsOf({ config, encoding, ignoreUnknown }: MemberFlags): ChoiceSettings {
  const { encodingFor, isIgnored } = configurationLoader(config);
  return { ignoreUnknown, encodingOf: (file) => encoding ?? encodingFor(file), isIgnored };
}

/** Finds the files that the command line asks for. */
export function selectMembers(
  paths: readonly string[],
  flags: MemberFlags,
  input?: Request["input"],
): Promise<Selection> {
  return selectCandidates({ paths, input, staged: flags.staged, ...choiceSettingsOf(flags) });
}

/** The same, and reports the paths that give none. */
export async function findCandidates(
  paths: readonly string[],
  flags: MemberFlags,
  input?: Request["input"],
): Promise<readonly Candidate[]> {
  return reportSelection(await selectMembers(paths, flags, input));
}

/** Says what was not taken, and gives what was. */
export function reportSelection({
  candidates,
  failures,
  passedOver,
  ignored,
}: Selection): readonly Candidate[] {
  for (const failure of failures) reportFailure(failure);
  if (ignored.length > 0) printError(`Left out by "ignore": ${someOf(ignored)}.`);
  if (passedOver.length > 0) printError(describePassedOver(passedOver));
  return candidates;
}

export function someOf(paths: readonly string[]): string {
  const more = paths.length - PATHS_SHOWN;
  const shown = paths.slice(0, PATHS_SHOWN).map(printable).join(", ");
  return more > 0 ? `${shown} and ${grouped(more)} more` : shown;
}

function describePassedOver(paths: readonly string[]): string {
  const [verbs, them] =
    paths.length === 1 ? ["looks like JCL and was", "it"] : ["look like JCL and were", "them"];
  return [
    `${counted(paths.length, "file")} ${verbs} not taken: ${someOf(paths)}.`,
    `  To take ${them}, name ${them}, use a glob such as "**/*", or set the parser "jcl" in Prettier's overrides.`,
    `  To leave ${them} out, list ${them} under "ignore" in the configuration.`,
  ].join("\n");
}

interface Work<Result> {
  readonly task: TaskReference;
  /** How many members repay the start of a thread. */
  readonly membersPerThread: number;
  /** The word that the progress line begins with. */
  readonly activity: string;
  /**
   * Takes each result, in order, on the main thread. `save` writes a change back; what it or this
   * function throws is reported as that member's failure.
   */
  readonly onResult: (
    result: Result,
    candidate: Candidate,
    save: (change: Change) => Promise<void>,
  ) => void | Promise<void>;
  /** Is told of each member that failed, which has been reported. */
  readonly onFailure?: (candidate: Candidate, failure: Failure) => void;
}

/** Takes the members through a task, reporting those that fail. Gives how many did. */
export async function workOnMembers<Result>(
  candidates: readonly Candidate[],
  { task, membersPerThread, activity, onResult, onFailure }: Work<Result>,
): Promise<number> {
  const saver = createSaver();
  const shownConfigurationErrors = new Set<string>();
  let failures = 0;

  function fail(failure: Failure, candidate?: Candidate): void {
    failures++;
    if (candidate) onFailure?.(candidate, failure);
    if (shownConfigurationErrors.has(failure.message)) return;
    if (failure.message === candidate?.configurationError)
      shownConfigurationErrors.add(failure.message);
    reportFailure(failure);
  }

  async function save(candidate: Candidate, change: Change): Promise<void> {
    if ((await saver.save(candidate, change)) === "index-only") printIndexOnly(candidate.path);
  }

  const outcomes = runTask<Result>(candidates, task, {
    threads: threadsFor(candidates.length, membersPerThread),
    onProgress: createProgress(activity),
  });
  for await (const outcome of outcomes) {
    const { candidate } = outcome;
    if (outcome.kind === "failed") fail(outcome.failure, candidate);
    if (outcome.kind !== "done") continue;
    try {
      await onResult(outcome.result, candidate, (change) => save(candidate, change));
    } catch (error) {
      fail(failureOf(candidate.path, error));
    }
    await stdout.drained();
  }
  for (const failure of saver.finish()) fail(failure);
  return failures;
}
