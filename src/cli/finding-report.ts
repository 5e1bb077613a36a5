import type { Finding } from "../engine/finding.js";
import type { Rule } from "../engine/rule.js";
import type { Failure } from "../files/failures.js";
import type { FoundFile } from "../files/member.js";
import { repositoryPaths } from "../files/repository.js";
import { counted, grouped } from "../language/wording.js";
import type { Project } from "../project/project.js";
import type { Baseline } from "../report/baseline.js";
import { printable } from "../report/printable.js";
import { type Reporter, type ReporterName, isFixable } from "../report/reporter.js";
import { textReporter } from "../report/text-reporter.js";
import { findingOf } from "../report/unchecked-member.js";
import type { BaselineFlags } from "./baseline-options.js";
import { stdout } from "./channels.js";
import { EXIT, raiseExitCode } from "./exit-codes.js";
import { FindingSorter } from "./finding-sorter.js";
import { colorsFor, print, printError } from "./output.js";
import { Tally } from "./tally.js";
import { version } from "./version.js";

export interface ReportFlags extends BaselineFlags {
  readonly reporter: ReporterName;
  readonly maxWarnings?: number;
}

const REPORTERS: Readonly<Record<ReporterName, () => Reporter | Promise<Reporter>>> = {
  text: () => textReporter(colorsFor(stdout)),
  json: async () => (await import("../report/json-reporter.js")).jsonReporter(),
  sarif: async () =>
    (await import("../report/sarif-reporter.js")).sarifReporter(version, repositoryPaths()),
  github: async () =>
    (await import("../report/github-reporter.js")).githubReporter(repositoryPaths()),
  junit: async () => (await import("../report/junit-reporter.js")).junitReporter(),
};

/** Prints a run's findings as they come, then its summary, and sets the exit code. */
export class FindingReport {
  readonly tally = new Tally();
  readonly #reporter: Reporter;
  readonly #sorter: FindingSorter;
  #fixable = 0;

  static async open(
    flags: ReportFlags,
    baseline: Baseline | undefined,
    project: Project,
  ): Promise<FindingReport> {
    return new FindingReport(flags, baseline, project, await REPORTERS[flags.reporter]());
  }

  private constructor(
    private readonly flags: ReportFlags,
    private readonly baseline: Baseline | undefined,
    project: Project,
    reporter: Reporter,
  ) {
    this.#reporter = reporter;
    this.#sorter = new FindingSorter(project, baseline, (path, findings) => {
      this.tally.count(findings);
      this.#fixable += findings.filter(isFixable).length;
      const report = this.#reporter.member(path, findings);
      if (report !== "") print(report);
    });
    print(this.#reporter.start ?? "");
  }

  /** `ruleIds` are the rules that ran, if not all did. */
  add(member: FoundFile, findings: readonly Finding[], ruleIds: readonly string[]): void {
    if (this.flags.updateBaseline) this.baseline?.record(member.absolutePath, findings, ruleIds);
    this.#sorter.add(member, findings);
  }

  /** `done` begins the summary, as in "3 members checked". */
  finish(
    done: string,
    rules: ReadonlyMap<string, Rule>,
    failures: readonly Failure[],
    failed: number,
  ): void {
    const { flags, baseline, tally } = this;
    this.#sorter.finish();
    // A terminal has shown them already, on standard error.
    for (const failure of flags.reporter === "text" && stdout.isTTY ? [] : failures) {
      print(this.#reporter.member(failure.path, [findingOf(failure)]));
    }
    print(this.#reporter.end?.(rules) ?? "");
    if (flags.updateBaseline) baseline?.save();

    const { error, warning } = tally.bySeverity;
    const hasTooMany = warning > (flags.maxWarnings ?? Infinity);
    if (error > 0 || hasTooMany) raiseExitCode(EXIT.findings);
    const parts = [tally.describe().join(", ") || "no findings"];
    if (hasTooMany) parts.push(`more warnings than the ${grouped(flags.maxWarnings ?? 0)} allowed`);
    if (this.#fixable > 0) parts.push(`${grouped(this.#fixable)} with a fix (see jcltidy review)`);
    if (baseline)
      parts.push(
        `${grouped(this.#sorter.known)} ${flags.updateBaseline ? "recorded" : "known"} in ${printable(flags.baseline ?? "")}`,
      );
    if (failed > 0) parts.push(`${counted(failed, "member")} failed`);
    printError(`${done}: ${parts.join("; ")}.`);
  }
}
