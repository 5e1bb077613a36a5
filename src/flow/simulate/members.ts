import type { CatalogState, History } from "./catalog-state.js";
import type { Cause } from "./model.js";

interface Library {
  /** Its members at the start, if an export lists them. */
  readonly listed: ReadonlySet<string> | undefined;
  readonly changes: Map<string, { isPresent: boolean; cause: Cause; time: number }>;
}

interface FoundMember extends History {
  readonly state: "present" | "absent" | "doubted" | "unknown";
}

/** The members of libraries, as the jobs so far have left them. */
export class Members {
  readonly #libraries = new Map<string, Library>();

  constructor(private readonly state: CatalogState) {}

  #libraryOf(name: string): Library {
    const listed = this.state.host.catalog.membersOf(name);
    const library = this.#libraries.get(name) ?? { listed, changes: new Map() };
    this.#libraries.set(name, library);
    return library;
  }

  find(name: string, member: string): FoundMember {
    const { listed, changes } = this.#libraryOf(name);
    const change = changes.get(member);
    const isPresent = change?.isPresent ?? listed?.has(member);
    if (isPresent) return { state: "present" };
    const aspects = ["member", `member ${member}`, "make"] as const;
    const history = this.state.historyOf(aspects, name, change?.time ?? 0);
    if (history === "doubted") return { state: "doubted" };
    return { cause: change?.cause, state: isPresent === false ? "absent" : "unknown", ...history };
  }

  set(name: string, member: string, isPresent: boolean, cause: Cause): void {
    this.#libraryOf(name).changes.set(member, { isPresent, cause, time: this.state.tick() });
  }

  /** Whatever takes the name next is another library. */
  drop(name: string): void {
    if (this.#libraries.has(name) || this.state.host.catalog.membersOf(name))
      this.#libraries.set(name, { listed: undefined, changes: new Map() });
  }

  copy(name: string, newName: string): void {
    this.#libraries.set(newName, this.#libraryOf(name));
  }
}
