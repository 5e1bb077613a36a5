import path from "node:path";
import { configFinder } from "../config/find-config.js";
import { projectPath } from "../files/disk.js";
import { type Failure, failureOf } from "../files/failures.js";
import { foundFile } from "../files/find-files.js";
import type { Candidate, MemberFile } from "../files/member.js";
import { findRepositoryRoot, foldersUpFrom } from "../files/paths.js";
import { readStored } from "../files/read-stored.js";
import { runTask, threadsFor } from "../files/run.js";
import { selectCandidates } from "../files/select.js";
import { changedOnDisk } from "../files/write.js";
import type { Calls } from "../project/calls.js";
import { Project } from "../project/project.js";
import type { MemberFlags } from "./member-options.js";
import { choiceSettingsOf } from "./members.js";
import { createProgress } from "./progress.js";
import type { RuleFlags } from "./rule-options.js";
import type { RulePlan } from "./rule-plan.js";

/** Reading a member costs so little that only a large estate repays a thread. */
const MEMBERS_PER_INDEX_THREAD = 20_000;
const RECENT_MEMBERS = 8;

/** The files of a run, by their paths in the project: those that were named, and their callers. */
export class Workspace {
  readonly project: Project;
  readonly #candidates = new Map<string, Candidate>();
  readonly #members = new Set<string>();
  readonly #pinned = new Map<string, MemberFile>();
  readonly #recent = new Map<string, MemberFile>();

  constructor(
    readonly plan: RulePlan,
    private readonly flags: MemberFlags & RuleFlags,
  ) {
    this.project = plan.project;
  }

  /** Adds a file that has been read, with its calls if it is JCL. Gives its path in the project. */
  add(candidate: Candidate, calls: Calls | undefined): string {
    const key = projectPath(candidate.absolutePath);
    this.#candidates.set(key, candidate);
    if (calls) {
      this.#members.add(key);
      this.project.index(key, calls);
    }
    return key;
  }

  /** Adds a library member that was read for another file, unless it is here already. */
  addLibraryMember(key: string, { encoding, options }: Candidate): void {
    if (!this.has(key))
      this.#candidates.set(key, { ...foundFile(path.resolve(key), "named"), encoding, options });
  }

  has(key: string): boolean {
    return this.#candidates.has(key);
  }

  /** Whether the file is JCL, as against control cards. */
  isMember(key: string): boolean {
    return this.#members.has(key);
  }

  candidate(key: string): Candidate {
    const candidate = this.#candidates.get(key);
    if (!candidate) throw new RangeError(`${key} is not in the workspace.`);
    return candidate;
  }

  /** Has `open` give this member from now on, whatever happens to its file. */
  pin(key: string, member: MemberFile): void {
    this.#pinned.set(key, member);
  }

  /** Drops all that is known of a file, which has changed or is gone. */
  forget(key: string): void {
    for (const known of [this.#candidates, this.#members, this.#pinned, this.#recent])
      known.delete(key);
    this.project.invalidate(key);
  }

  open(key: string): MemberFile {
    const known = this.#pinned.get(key) ?? this.#recent.get(key);
    if (known) return known;
    const member = this.read(key);
    if (this.#recent.size === RECENT_MEMBERS) this.#recent.clear();
    this.#recent.set(key, member);
    return member;
  }

  /** As the file is now, where `open` may give it as it was a moment ago. */
  read(key: string): MemberFile {
    const member = readStored(this.candidate(key));
    if (!member) throw changedOnDisk();
    return member;
  }

  /**
   * Indexes the rest of the project, if one of these files is in a library and so may have callers
   * there. A file that is gone may have been in one. Gives the files that could not be read.
   */
  async findCallersOf(keys: readonly string[], wasInLibrary = false): Promise<Failure[]> {
    if (keys.length === 0) return [];
    const { candidates, failures } = await this.membersAround(keys);
    const others: Candidate[] = [];
    for (const candidate of candidates) {
      if (this.#members.has(candidate.path)) continue;
      try {
        await this.plan.readSettings(candidate);
        others.push(candidate);
      } catch (error) {
        failures.push(failureOf(candidate.path, error));
      }
    }
    if (!wasInLibrary && !keys.some((key) => this.project.isInLibrary(key))) return [];
    const task = { module: new URL("./index-task.js", import.meta.url).href, settings: undefined };
    const threads = threadsFor(others.length, MEMBERS_PER_INDEX_THREAD);
    const onProgress = createProgress("Looking for callers in");
    for await (const outcome of runTask<Calls | undefined>(others, task, { threads, onProgress })) {
      if (outcome.kind === "failed") failures.push(outcome.failure);
      else if (outcome.kind === "done" && outcome.result)
        this.add(outcome.candidate, outcome.result);
    }
    return failures;
  }

  /** Every member of the projects that these files are in. */
  membersAround(
    keys: readonly string[],
  ): Promise<{ candidates: Candidate[]; failures: Failure[] }> {
    return everyMember(this.rootsOf(keys), this.flags);
  }

  /** A file's project is its repository or, outside one, the configuration's or the current folder. */
  rootsOf(keys: readonly string[]): string[] {
    const findConfig = configFinder();
    const folders = new Set(keys.map((key) => path.dirname(path.resolve(key))));
    const roots = [...folders].map((folder) => {
      const config = this.flags.config ?? findConfig(folder);
      const known = [process.cwd(), config && path.dirname(path.resolve(config))];
      return (
        findRepositoryRoot(folder) ??
        foldersUpFrom(folder).findLast((above) => known.includes(above)) ??
        folder
      );
    });
    return [...new Set(roots)];
  }
}

/** A member that is passed over for its file name may still call a procedure, so it counts. */
export async function everyMember(
  roots: readonly string[],
  flags: MemberFlags,
): Promise<{ candidates: Candidate[]; failures: Failure[] }> {
  const settings = choiceSettingsOf({ ...flags, ignoreUnknown: false });
  const taken = await selectCandidates({ ...settings, paths: roots, ignoreUnknown: true });
  const paths = taken.passedOver;
  const more = paths.length === 0 ? undefined : await selectCandidates({ ...settings, paths });
  return {
    candidates: [...taken.candidates, ...(more?.candidates ?? [])],
    failures: [...taken.failures, ...(more?.failures ?? [])],
  };
}
