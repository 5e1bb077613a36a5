import { JclError } from "../syntax/errors.js";
import { type Failure, failureOf } from "./failures.js";
import { importTask } from "./import-task.js";
import type { Candidate, MemberFile } from "./member.js";
import { readMember } from "./read.js";

/** The work on one member. It may run on another thread: it writes nothing and gives plain data. */
export type Task<Result> = (member: MemberFile) => Result | Promise<Result>;

/** What a task's module exports as `createTask`. It is called once a thread. */
export type CreateTask<Settings, Result> = (
  settings: Settings,
) => Task<Result> | Promise<Task<Result>>;

export interface TaskReference<Settings = unknown> {
  /** The URL of the module that exports `createTask`. */
  readonly module: string;
  /** Plain data. */
  readonly settings: Settings;
}

export type TaskResult<Result> =
  | { readonly kind: "done"; readonly result: Result }
  | { readonly kind: "not-a-member" }
  | { readonly kind: "failed"; readonly failure: Failure };

export async function loadTask<Result>({ module, settings }: TaskReference): Promise<Task<Result>> {
  const { createTask } = (await importTask(module)) as { createTask: CreateTask<unknown, Result> };
  return createTask(settings);
}

export async function runBatch<Result>(
  task: Task<Result>,
  batch: readonly Candidate[],
): Promise<TaskResult<Result>[]> {
  const ids = batch.flatMap(({ source }) => (source.kind === "index" ? [source.blob] : []));
  const blobs = ids.length === 0 ? undefined : (await import("./git.js")).readBlobs(ids);

  const results: TaskResult<Result>[] = [];
  for (const candidate of batch) {
    const { source, configurationError } = candidate;
    const given = source.kind === "input" ? source.bytes : undefined;
    try {
      const member = readMember(
        candidate,
        source.kind === "index" ? blobs?.get(source.blob) : given,
      );
      if (member === undefined) results.push({ kind: "not-a-member" });
      else if (configurationError !== undefined) throw new JclError(configurationError);
      else results.push({ kind: "done", result: await task(member) });
    } catch (error) {
      results.push({ kind: "failed", failure: failureOf(candidate.path, error) });
    }
  }
  return results;
}
