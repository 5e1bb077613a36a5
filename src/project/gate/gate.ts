import { applyCardEdits, cardEditsBetween, editsClash } from "../../edit/card-edits.js";
import type { LibraryEdit } from "../../edit/library-edits.js";
import type { Finding } from "../../engine/finding.js";
import type { MemberRun } from "../../engine/process-member.js";
import { recordingUses } from "../libraries.js";
import { Project } from "../project.js";
import { blame } from "./blame.js";
import { type ChangeSummary, type Unit, Changes } from "./changes.js";
import { harmsOf } from "./harms.js";
import { errorsIn } from "./new-errors.js";
import type { Rewritten } from "./rewriting.js";
import type { Wishes } from "./splits.js";

/** Why one rule's changes to one file are not made. */
export interface Hold extends Unit {
  readonly changes: number;
  readonly cause: "refusal" | "harm" | "clash";
  /** The member whose job would come to harm. */
  readonly job?: string;
  /** The refused matches, or the harms as they would stand. */
  readonly findings: readonly Finding[];
}

/** What the gate asks of a command. What a function throws is passed to `fail`. */
export interface GateHost {
  readonly textOf: (path: string) => string;
  /** The run whose errors count, on a project's libraries; `undefined` for a file that is no member. */
  readonly checksOf: (path: string, project: Project) => MemberRun | undefined;
  /** The file under its own rules, less those held back; `undefined` if it was not named. */
  readonly rewrite: (path: string, held: ReadonlySet<string>) => Rewritten | undefined;
  readonly wasToRename?: Wishes["wasToRename"];
  /** Takes a file as it stands in the gate. The last call for a file counts. */
  readonly keep: (path: string, passed: Passed) => void;
  readonly fail: (path: string, error: unknown) => void;
}

export interface Passed {
  readonly text: string;
  readonly rewritten: Rewritten | undefined;
  readonly changes: number;
  readonly warnings: readonly Finding[];
}

/** Holds back the changes that would leave a job broken, or changed by half. */
export class Gate {
  /** The project as it would be. */
  readonly after: Project;
  /** The members that use a library member which the rules would change, and those members. */
  readonly linked = new Set<string>();
  readonly #holds: Hold[] = [];
  readonly #changes = new Changes();
  /** The files that cannot be changed at all. */
  readonly #excluded = new Set<string>();
  readonly #libraryTexts = new Map<string, string>();
  /** The library members whose text has changed since their callers were last queued. */
  #unsettled = new Set<string>();
  #queue = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly host: GateHost,
    private readonly isForced: boolean,
  ) {
    this.after = project.overlay();
  }

  /** Takes a member's changes. They are `isSound` if they do no harm with the libraries as they are. */
  add(path: string, summary: ChangeSummary & Pick<Rewritten, "refused">, isSound: boolean): void {
    this.#note(path, summary);
    if (!isSound) this.#queue.add(path);
  }

  /** Has the host work out a file's changes now, and its jobs checked in their turn. */
  recheck(path: string): void {
    this.#queue.add(path);
    this.#guard(path, () => this.#refresh(path));
  }

  /** Takes a file that cannot be rewritten or written, so that no job is changed around it. */
  exclude(path: string): void {
    this.#excluded.add(path);
    this.#changes.set(path, { fixCounts: new Map(), libraryEdits: [] });
  }

  /** Excludes a file whose changes were added, and tells the host why. */
  fail(path: string, error: unknown): void {
    if (this.#excluded.has(path)) return;
    const edited = this.#changes.editsBy(path).map((edit) => edit.path);
    this.exclude(path);
    this.host.fail(path, error);
    for (const file of new Set([path, ...edited])) this.recheck(file);
  }

  /** The files that the rules would change, if nothing were held back. */
  wanted(): Set<string> {
    return this.#changes.paths();
  }

  /** In the order in which they arose, so that a cause comes before what follows from it. */
  holds(): readonly Hold[] {
    return this.#holds;
  }

  /**
   * Checks every job that the changes reach, until none comes to harm. Holds are never lifted, so it
   * ends. It yields after each member, for a screen that has to stay alive.
   */
  *settling(): Generator<void> {
    for (const path of this.wanted()) {
      if (this.#isLibrary(path)) this.recheck(path);
      yield;
    }
    while (this.#queue.size + this.#unsettled.size > 0) {
      // A library member's own errors are settled before its callers are asked.
      const due = this.#queue.size > 0 ? this.#queue : this.project.callersOf(this.#unsettled);
      if (due === this.#queue) this.#queue = new Set();
      else this.#unsettled = new Set();
      for (const path of due) {
        this.#guard(path, () => {
          this.#check(path);
        });
        yield;
      }
    }
  }

  #isLibrary(path: string): boolean {
    return this.project.isInLibrary(path) || this.#changes.isEdited(path);
  }

  #note(path: string, summary: ChangeSummary & Pick<Rewritten, "refused">): void {
    this.#changes.set(path, summary);
    for (const [ruleId, refusal] of summary.refused) {
      if (!this.#changes.heldIn(path).has(ruleId))
        this.#hold({ path, ruleId, cause: "refusal", ...refusal });
    }
  }

  #hold(hold: Hold): void {
    this.#changes.hold(hold);
    this.#holds.push(hold);
  }

  #guard(path: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.fail(path, error);
    }
  }

  /** A file with its own changes and those of its callers, less all that is held back. */
  #compose(path: string): Pick<Passed, "text" | "rewritten"> & { clash?: LibraryEdit | undefined } {
    const original = this.host.textOf(path);
    if (this.#excluded.has(path)) return { text: original, rewritten: undefined };
    const rewritten = this.host.rewrite(path, this.#changes.heldIn(path));
    const text = rewritten?.text ?? original;
    const given = this.#changes.editsTo(path);
    if (given.length === 0) return { text, rewritten };
    const all = [...cardEditsBetween(original, text), ...given];
    const clash = given.find((edit) => all.some((other) => editsClash(edit, other)));
    return { text: clash ? text : applyCardEdits(original, all), rewritten, clash };
  }

  /** Works out a file again, after a hold. Its job is due for a check, and so are its callers. */
  #refresh(path: string): Pick<Passed, "text" | "rewritten"> {
    const { text, rewritten, clash } = this.#compose(path);
    if (clash) {
      this.#hold({ ...this.#unitOf(path, clash.ruleId), cause: "clash", findings: [] });
      return this.#refresh(path);
    }
    const edits = this.#changes.editsBy(path);
    if (rewritten) this.#note(path, rewritten);
    if (
      this.#isLibrary(path) &&
      (this.#libraryTexts.get(path) ?? this.host.textOf(path)) !== text
    ) {
      this.#libraryTexts.set(path, text);
      this.after.setText(path, text);
      this.#unsettled.add(path);
      this.linked.add(path);
    }
    const now = this.#changes.editsBy(path);
    if (JSON.stringify(edits) !== JSON.stringify(now))
      for (const library of new Set([...edits, ...now].map((edit) => edit.path)))
        this.recheck(library);
    return { text, rewritten };
  }

  #unitOf(path: string, ruleId: string): Unit & Pick<Hold, "changes"> {
    return { path, ruleId, changes: this.#changes.countsIn(path).get(ruleId) ?? 0 };
  }

  /** The harms in a member's jobs, if it had this text. The files that they use go into `files`. */
  #harms(path: string, text: string, files: Set<string>): Finding[] {
    const [before, after] = [this.project, this.after].map((project) => {
      const run = this.host.checksOf(path, project);
      return run && { ...run, libraries: recordingUses(run.libraries, files) };
    });
    // A forced run still has to learn which jobs use a changed library member.
    if (!before || !after || (this.isForced && this.#libraryTexts.size === 0)) return [];
    const { wasToRename = () => false } = this.host;
    const isHeld = (file: string): boolean =>
      this.#excluded.has(file) || this.#changes.heldIn(file).size > 0;
    const harms = harmsOf(
      { text: this.host.textOf(path), run: before },
      { text, run: after },
      { isHeld, wasToRename },
    );
    return this.isForced ? [] : harms;
  }

  #check(path: string): void {
    for (;;) {
      const { text, rewritten } = this.#refresh(path);
      const files = new Set([path]);
      const harms = this.#harms(path, text, files);
      if ([...files].some((file) => this.#libraryTexts.has(file))) this.linked.add(path);
      const errors = errorsIn(harms);
      const units =
        errors.length === 0
          ? []
          : [...files].flatMap((file) =>
              [...this.#changes.countsIn(file).keys()].map((ruleId) => this.#unitOf(file, ruleId)),
            );
      if (units.length === 0) {
        const changes = [...this.#changes.countsIn(path).values()].reduce(
          (sum, count) => sum + count,
          0,
        );
        this.host.keep(path, {
          text,
          rewritten,
          changes: this.#excluded.has(path) ? 0 : changes,
          warnings: harms,
        });
        return;
      }
      for (const { unit, findings } of blame(units, errors, (one) =>
        this.#errorsWithout(one, path, text),
      )) {
        this.#hold({ ...unit, cause: "harm", job: path, findings });
        if (unit.path !== path) this.recheck(unit.path);
      }
    }
  }

  #errorsWithout(unit: Unit, path: string, text: string): Finding[] {
    this.#changes.hold(unit);
    try {
      const without = this.#compose(unit.path).text;
      if (unit.path !== path) this.after.setText(unit.path, without);
      return errorsIn(this.#harms(path, unit.path === path ? without : text, new Set()));
    } finally {
      this.#changes.release(unit);
      if (unit.path !== path) this.after.setText(unit.path, this.#libraryTexts.get(unit.path));
    }
  }
}
