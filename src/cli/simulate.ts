import { existsSync } from "node:fs";
import path from "node:path";
import { loadBuiltInRule } from "../config/built-in-rules.js";
import {
  type CatalogSettings,
  type ExportFile,
  NO_CATALOG,
  readScope,
} from "../config/catalog-settings.js";
import type { Settings } from "../config/configuration.js";
import { readChoices } from "../config/rule-choices.js";
import type { ActiveRule, Rule } from "../engine/rule.js";
import { simulateMember } from "../engine/simulate-member.js";
import { failureOf } from "../files/failures.js";
import { readMember } from "../files/read.js";
import { CATALOG_RULES } from "../flow/simulate/model.js";
import { System } from "../flow/simulate/system.js";
import { ToldEnds } from "../flow/simulate/told-ends.js";
import { memoizeOne } from "../language/memoize-one.js";
import { counted } from "../language/wording.js";
import { printable } from "../report/printable.js";
import { jsonTrace, textTrace } from "../report/trace-reporters.js";
import { JclError } from "../syntax/errors.js";
import { baselineOf } from "./baseline-options.js";
import { stdout } from "./channels.js";
import { EXIT, raiseExitCode } from "./exit-codes.js";
import { type ReportFlags, FindingReport } from "./finding-report.js";
import { loadHost } from "./load-catalog.js";
import type { MemberFlags } from "./member-options.js";
import { print, printError, reportError, reportFailure } from "./output.js";
import { createProgress } from "./progress.js";
import { createRulePlan } from "./rule-plan.js";
import type { ScheduleFlags } from "./schedule-flags.js";
import { jobsInOrder } from "./simulate-jobs.js";
import type { NightFlags } from "./simulate-options.js";
import { Results } from "./simulate-results.js";
import { Tally } from "./tally.js";

export interface SimulateFlags extends MemberFlags, ScheduleFlags, ReportFlags, NightFlags {}

function exportOf(given: string): ExportFile {
  const [, library, file = given] = existsSync(given)
    ? []
    : (/^([^=/\\]+)=(.+)$/.exec(given) ?? []);
  return { path: path.resolve(file), library: library?.toUpperCase(), covers: [] };
}

/** The flags add to the configuration. */
function catalogOf(
  { catalog = [], covers = [], sms }: NightFlags,
  configured = NO_CATALOG,
): CatalogSettings {
  return {
    ...configured,
    files: [...configured.files, ...catalog.map(exportOf)],
    covers: [...configured.covers, ...covers.map(readScope)],
    isSmsManaged: sms && configured.isSmsManaged,
  };
}

/** A rule that the configuration does not mention is on, since these are all that simulate runs. */
function activeRules(rules: readonly Rule[], { layers }: Settings): ActiveRule[] {
  const choices = layers.flatMap(readChoices);
  return rules.flatMap((rule) => {
    const severity = choices.findLast(({ id }) => id === rule.id)?.level ?? "error";
    return severity === "off" ? [] : [{ rule, severity, options: {} }];
  });
}

export async function simulate(paths: readonly string[], flags: SimulateFlags): Promise<void> {
  if (flags.trace && flags.reporter !== "text" && flags.reporter !== "json")
    throw new JclError("--trace goes with --reporter text or json.");
  const baseline = await baselineOf(flags);
  const candidates = await jobsInOrder(paths, flags.jobs, flags);
  const [first] = candidates ?? [];
  if (!candidates || !first) return;
  const plan = createRulePlan(flags);
  for (const candidate of candidates) await plan.readSettings(candidate);
  const rules = await Promise.all(CATALOG_RULES.map(loadBuiltInRule));
  const rulesFor = memoizeOne((settings: Settings) => activeRules(rules, settings));
  const system = new System(
    loadHost(catalogOf(flags, plan.settingsOf(first).catalog), first.encoding),
  );
  const told = new ToldEnds(new Map([...(flags.rc ?? []), ...(flags.abend ?? [])]));
  const trace = flags.trace ? (flags.reporter === "json" ? jsonTrace() : textTrace()) : undefined;
  const results = new Results(candidates);
  const report = trace ? undefined : await FindingReport.open(flags, baseline, plan.project);
  const tally = report?.tally ?? new Tally();
  const onProgress = createProgress("Simulating");

  print(trace?.start ?? "");
  for (const [index, candidate] of candidates.entries()) {
    try {
      const member = readMember(candidate);
      if (member) {
        const run = { ...plan.runOf(member), rules: rulesFor(plan.settingsOf(member)) };
        const simulated = simulateMember(system, member.text, run, told);
        results.add(candidate, simulated);
        if (trace) for (const job of simulated.jobs) print(trace.job(member.path, job));
      }
    } catch (error) {
      const failure = failureOf(candidate.path, error);
      reportFailure(failure);
      results.failures.push(failure);
      system.passUnread(candidate.path);
    }
    for (const [finished, findings] of results.takeFinished(index)) {
      if (report) report.add(finished, findings, CATALOG_RULES);
      else tally.count(findings);
    }
    onProgress(index + 1, candidates.length);
    await stdout.drained();
  }
  print(trace?.end ?? "");

  tally.add({ exitCode: EXIT.clean, notices: plan.takeNotices() });
  results.printUnread();
  for (const name of told.unused)
    reportError(`--rc or --abend names ${printable(name)}, but no job has such a step.`);
  const done = `${counted(results.jobs, "job")} simulated`;
  const { failures } = results;
  if (report)
    report.finish(done, new Map(rules.map((rule) => [rule.id, rule])), failures, failures.length);
  else {
    const counts = tally.describe().join(", ");
    if (tally.bySeverity.error > 0) raiseExitCode(EXIT.findings);
    printError(`${done}: ${counts === "" ? "no findings" : `${counts}, shown without --trace`}.`);
  }
}
