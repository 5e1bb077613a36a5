import { availableParallelism } from "node:os";
import type { Candidate } from "./member.js";
import { type TaskReference, type TaskResult, loadTask, runBatch } from "./task.js";
import type { WorkerMessage } from "./worker.js";

const BATCH_SIZE = 64;
/** How far the threads may run ahead of the reader of the results. This bounds memory. */
const BATCHES_AHEAD_PER_THREAD = 3;
/** Each thread has a heap of its own, and the main thread cannot keep up with more. */
const MOST_THREADS = 4;
/** A member's garbage dies young, so a small nursery saves memory at little cost. */
const YOUNG_HEAP_MB = 12;
const LARGE_ESTATE = 20_000;
const HEAP_GROWTH_PERCENT = 25;

type Outcome<Result> = TaskResult<Result> & { readonly candidate: Candidate };

interface RunOptions {
  /** Worker threads to use; 0 runs on this one. */
  readonly threads: number;
  readonly onProgress?: (done: number, total: number) => void;
}

/** `membersPerThread` is how many members repay a thread's start, for the task at hand. */
export function threadsFor(members: number, membersPerThread: number): number {
  const repaid = Math.floor(members / membersPerThread);
  if (repaid < 2) return 0;
  const threads = Math.min(repaid, availableParallelism(), MOST_THREADS);
  return threads < 2 ? 0 : threads;
}

let isHeapLimited = false;

/**
 * By itself V8 lets each heap grow to four times what it holds before it collects the garbage. The
 * first limit of a run stands.
 */
export async function limitHeapGrowth(members: number, percent: number): Promise<void> {
  if (members <= LARGE_ESTATE || isHeapLimited) return;
  isHeapLimited = true;
  (await import("node:v8")).setFlagsFromString(`--heap-growing-percent=${percent}`);
}

/** Takes each candidate through a task, and yields the outcomes in the candidates' order. */
export async function* runTask<Result>(
  candidates: readonly Candidate[],
  reference: TaskReference,
  { threads, onProgress }: RunOptions,
): AsyncGenerator<Outcome<Result>> {
  await limitHeapGrowth(candidates.length, HEAP_GROWTH_PERCENT);
  const batches: Candidate[][] = [];
  for (let start = 0; start < candidates.length; start += BATCH_SIZE) {
    batches.push(candidates.slice(start, start + BATCH_SIZE));
  }
  const finished =
    threads === 0
      ? runHere<Result>(batches, reference)
      : runOnThreads<Result>(batches, reference, threads);

  let done = 0;
  for await (const batchResults of finished) {
    for (const result of batchResults) {
      const candidate = candidates[done++];
      if (candidate !== undefined) yield { candidate, ...result };
    }
    onProgress?.(done, candidates.length);
    // An interrupt that waited for a write is served here.
    await new Promise(setImmediate);
  }
}

async function* runHere<Result>(
  batches: readonly Candidate[][],
  reference: TaskReference,
): AsyncGenerator<TaskResult<Result>[]> {
  const task = await loadTask<Result>(reference);
  for (const batch of batches) yield await runBatch(task, batch);
}

async function* runOnThreads<Result>(
  batches: readonly Candidate[][],
  reference: TaskReference,
  threads: number,
): AsyncGenerator<TaskResult<Result>[]> {
  const { Tinypool } = await import("tinypool");
  const pool = new Tinypool({
    filename: new URL("./worker.js", import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
  });
  const running: Promise<TaskResult<Result>[]>[] = [];
  try {
    for (const batch of batches) {
      const batchResults = pool.run({ reference, batch } satisfies WorkerMessage) as Promise<
        TaskResult<Result>[]
      >;
      // A failure is thrown in its turn, below; until then it must not count as unhandled.
      batchResults.catch(() => undefined);
      running.push(batchResults);
      if (running.length > threads * BATCHES_AHEAD_PER_THREAD) yield* running.splice(0, 1);
    }
    yield* running;
  } finally {
    await pool.destroy();
  }
}
