import { fitsPattern, readNamePattern } from "../../language/name-patterns.js";
import type { Entry } from "../catalog/entry.js";
import { readGeneration } from "../catalog/generations.js";
import { PatternMap, fixedStartOf } from "../catalog/pattern-map.js";
import { type Aspect, type PossibleChange, Doubts } from "./doubts.js";
import type { Cause, Host } from "./model.js";

interface Change {
  /** `undefined` once the name is gone. */
  readonly entry: Entry | undefined;
  readonly cause: Cause;
  /** It is known to be there only because a step reads it. */
  readonly isInferred?: boolean;
  /** It may be a base, which stays: `emptied` by a DD statement, or `passed over` by a wildcard. */
  readonly asBase?: "emptied" | "passed over" | undefined;
}

interface Timed extends Change {
  readonly time: number;
}

/** Why something is as it is. */
export interface History {
  /** The last change. With none, it is as the exports say. */
  readonly cause?: Cause | undefined;
  /** A step that would have changed it, and was bypassed. */
  readonly bypassed?: Cause | undefined;
  /** A step of another job that could not be read. */
  readonly doubt?: Cause | undefined;
}

export interface Found extends History, Partial<Omit<Change, "cause">> {
  /** A name is `doubted` where a step may have changed it, and `unknown` where nothing is known. */
  readonly state: "present" | "absent" | "doubted" | "unknown";
  readonly time: number;
}

/** The catalog as the jobs so far have left it. The exports themselves are never changed. */
export class CatalogState {
  #time = 0;
  #jobStart = 0;
  readonly #changes = new Map<string, Timed>();
  /** The changed names by each of their beginnings that a wildcard has asked for. */
  readonly #byStart = new Map<string, string[]>();
  readonly #startLengths = new Set<number>();
  readonly #dependents = new Map<string, Set<string>>();
  readonly #wiped = new PatternMap<Timed>();
  readonly #doubts = new Doubts();
  readonly #bypassed = new Doubts();

  constructor(readonly host: Host) {}

  tick(): number {
    return ++this.#time;
  }

  beginJob(): void {
    this.#jobStart = this.tick();
  }

  doubt(change: PossibleChange): void {
    this.#doubts.add(change, this.tick());
  }

  noteBypassed(change: PossibleChange): void {
    this.#bypassed.add(change, this.tick());
  }

  /** After a failure nothing is assumed of the name, so that no other finding follows from it. */
  forget(name: string, cause: Cause): void {
    for (const aspect of ["make", "delete"] as const) this.doubt({ aspect, name, cause });
  }

  /** What may have changed one side of a name since a time; `doubted` if too much to check it. */
  historyOf(aspects: readonly Aspect[], name: string, time: number): History | "doubted" {
    let doubt: Cause | undefined;
    let bypassed: Cause | undefined;
    for (const aspect of aspects) {
      const own = this.#doubts.find(aspect, name, time);
      const other = this.host.others?.find(aspect, name, time);
      if (own && (!own.isVague || own.time > this.#jobStart)) return "doubted";
      if (other && !other.isVague) return "doubted";
      doubt ??= (own ?? other)?.cause;
      const skipped = this.#bypassed.find(aspect, name, time);
      if (!skipped?.isVague) bypassed ??= skipped?.cause;
    }
    return { doubt, bypassed };
  }

  /** The entries that would take this one with them: a path's index, that index's cluster. */
  #ownersOf(entry: Entry | undefined): string[] {
    const owners: string[] = [];
    for (let name = entry?.related; name !== undefined && !owners.includes(name);) {
      owners.push(name);
      name = (this.#changes.get(name)?.entry ?? this.host.catalog.get(name))?.related;
    }
    return owners;
  }

  find(name: string): Found {
    const { catalog } = this.host;
    const listed = catalog.get(name);
    const isPlain = !name.endsWith(")");
    const change =
      this.#changes.get(name) ?? (isPlain && !listed ? this.#wiped.find(name) : undefined);
    const { entry, time } = change ?? { entry: listed, time: 0 };
    const isKnown =
      change !== undefined || entry !== undefined || (isPlain && catalog.covers(name));
    const aspects: Aspect[] = isKnown ? [entry ? "delete" : "make"] : ["make", "delete"];
    const history = this.historyOf(aspects, name, time);
    const base = isPlain ? readGeneration(name)?.base : undefined;
    const isDoubted =
      history === "doubted" ||
      this.#ownersOf(entry).some(
        (owner) => this.historyOf(["delete"], owner, time) === "doubted",
      ) ||
      (base !== undefined && !change && this.historyOf(["generation"], base, time) === "doubted");
    if (isDoubted) return { state: "doubted", entry, time };
    const state = isKnown ? (entry ? "present" : "absent") : "unknown";
    const { cause, isInferred, asBase } = change ?? {};
    return { cause, isInferred, asBase, entry, time, state, ...history };
  }

  set(name: string, change: Change): void {
    if (!this.#changes.has(name))
      for (const length of this.#startLengths) this.#index(name, length);
    this.#changes.set(name, { ...change, time: this.tick() });
    const related = change.entry?.related;
    if (related !== undefined)
      this.#dependents.set(related, (this.#dependents.get(related) ?? new Set<string>()).add(name));
  }

  #index(name: string, length: number): void {
    if (name.length < length) return;
    const start = name.slice(0, length);
    const names = this.#byStart.get(start);
    if (names) names.push(name);
    else this.#byStart.set(start, [name]);
  }

  /** The components, indexes, paths and aliases that go when the name goes. */
  dependentsOf(name: string): string[] {
    const known = [...this.host.catalog.dependentsOf(name), ...(this.#dependents.get(name) ?? [])];
    const isOwn = (other: string): boolean => this.find(other).entry?.related === name;
    return [...new Set(known.filter(isOwn))];
  }

  /** A list of names does not say whose components they are, so these may go with the name too. */
  likelyComponentsOf(name: string): string[] {
    if (this.find(name).entry?.type === "nonvsam") return [];
    return [`${name}.DATA`, `${name}.INDEX`].filter((other) => {
      const { entry } = this.find(other);
      return entry !== undefined && entry.related === undefined && entry.type !== "nonvsam";
    });
  }

  /** The names that fit a pattern and are, or may be, there. */
  matching(text: string): string[] {
    const start = fixedStartOf(text);
    if (!this.#startLengths.has(start.length)) {
      this.#startLengths.add(start.length);
      for (const name of this.#changes.keys()) this.#index(name, start.length);
    }
    const changed = this.#byStart.get(start) ?? [];
    const names = new Set([...this.host.catalog.namesStartingWith(start), ...changed]);
    const pattern = readNamePattern(text);
    const isGone = (name: string): boolean =>
      this.#changes.has(name) && !this.#changes.get(name)?.entry;
    return [...names].filter((name) => !isGone(name) && fitsPattern(name, pattern));
  }

  /** Whatever else fits the pattern is gone too, though no export lists it. */
  wipe(pattern: string, cause: Cause): void {
    this.#wiped.set(pattern, { entry: undefined, cause, asBase: "passed over", time: this.tick() });
  }
}
