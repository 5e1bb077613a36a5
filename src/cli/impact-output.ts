import { type MemberVersion, compareMembers } from "../project/impact/compare-members.js";
import { recordingUses } from "../project/libraries.js";
import { type ImpactReporter, impactReporter } from "../report/impact-reporters.js";
import { printable } from "../report/printable.js";
import type { ImpactReporterName } from "../report/reporter.js";
import { describeUnreached } from "../scheduler/describe.js";
import { stdout } from "./channels.js";
import { someOf } from "./members.js";
import { colorsFor, print, printError } from "./output.js";

/** Prints the jobs that differ, and counts them. */
export class ImpactOutput {
  compared = 0;
  changed = 0;
  readonly #reporter: ImpactReporter;
  /** The changed library members, which show only in the jobs that use them, and those that are used. */
  readonly #libraries: string[] = [];
  readonly #used = new Set<string>();

  constructor(name: ImpactReporterName = "text") {
    this.#reporter = impactReporter(name, colorsFor(stdout));
  }

  async add(
    path: string,
    before: MemberVersion | undefined,
    after: MemberVersion | undefined,
  ): Promise<void> {
    const uses = new Set<string>();
    const [old, now] = [before, after].map(
      (version) =>
        version && {
          ...version,
          context: {
            ...version.context,
            libraries: recordingUses(version.context.libraries, uses),
          },
        },
    );
    const { jobs, compared, unreached } = compareMembers(path, old, now);
    if (compared > 0) for (const used of uses) this.#used.add(used);
    else if (after?.isInLibrary && before?.text !== after.text) this.#libraries.push(path);
    this.compared += compared;
    for (const cards of describeUnreached(unreached))
      printError(printable(`notice: ${path}: Not compared, ${cards}.`));
    for (const impact of jobs) {
      this.changed++;
      const text = this.#reporter.job(impact);
      if (text !== "") print(text);
    }
    await stdout.drained();
  }

  async finish(): Promise<void> {
    for (const text of this.#reporter.end()) {
      print(text);
      await stdout.drained();
    }
    const unused = this.#libraries.filter((path) => !this.#used.has(path));
    if (unused.length > 0)
      printError(`notice: Changed, but used by no job, so not compared: ${someOf(unused)}.`);
  }
}
