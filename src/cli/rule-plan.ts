import { suggestKey } from "../config/config-error.js";
import type { Settings } from "../config/configuration.js";
import { configurationLoader } from "../config/load.js";
import type { MemberRun } from "../engine/process-member.js";
import { type ActiveRule, type Rule, summaryOf } from "../engine/rule.js";
import { noticesOf, openProject } from "../files/disk.js";
import type { Failure } from "../files/failures.js";
import type { Candidate, MemberFile } from "../files/member.js";
import { readLayoutOptions } from "../layout/options.js";
import { Project } from "../project/project.js";
import type { Schedule } from "../scheduler/settings.js";
import { JclError } from "../syntax/errors.js";
import { printWarning } from "./output.js";
import type { RuleFlags } from "./rule-options.js";
import { readScheduleFlags } from "./schedule-flags.js";

/** How many members repay a thread, which has to load the rules again. */
export const MEMBERS_PER_THREAD = 2500;

/** Says which rules run on which member. */
export interface RulePlan {
  /**
   * Reads every configuration that the members need, so that an error in one stops the run before
   * it begins. Gives the summary of each rule that will run, apart from rewrites.
   */
  readonly prepare: (candidates: readonly Candidate[]) => Promise<Map<string, string>>;
  /** The same rules, whole. */
  readonly describedRules: () => Map<string, Rule>;
  readonly runFor: (member: MemberFile) => Promise<MemberRun>;
  /** Reads the configuration of a member on which no rule is to run. */
  readonly readSettings: (candidate: Candidate) => Promise<void>;
  /** These three are for a member whose configuration has been read. */
  readonly runOf: (member: MemberFile, project?: Project) => MemberRun;
  readonly settingsOf: (member: Candidate) => Settings;
  readonly rulesOf: (member: Candidate) => readonly ActiveRule[];
  /** The libraries of every configuration that has been read. */
  readonly project: Project;
  /** What has gone wrong with the libraries since the last call. */
  readonly takeNotices: () => Failure[];
}

interface Prepared {
  readonly settings: Settings;
  readonly rules: readonly ActiveRule[];
  readonly knownIds: readonly string[];
  readonly warnings: readonly string[];
}

const NONE: readonly never[] = [];

export function createRulePlan(flags: RuleFlags): RulePlan {
  const loader = configurationLoader(flags.config);
  const asked = flags.rule ?? [];
  const prepared = new Map<Settings, Prepared>();
  const byPath = new Map<string, Prepared>();
  const project = openProject();
  let schedule: Schedule | undefined;
  let only: Rule | undefined;

  async function readFlags(): Promise<void> {
    const { find, replace, statement, regex, gsr } = flags;
    if (!only && (find ?? replace ?? statement ?? regex ?? gsr) !== undefined)
      only = (await import("./flag-rewrite.js")).rewriteFromFlags(flags);
    schedule ??= await readScheduleFlags(flags);
  }

  async function read(candidate: Candidate): Promise<void> {
    await readFlags();
    byPath.set(candidate.absolutePath, await preparedFor(candidate));
  }

  function preparedOf({ absolutePath }: Candidate): Prepared {
    const known = byPath.get(absolutePath);
    if (!known) throw new RangeError(`The configuration of ${absolutePath} has not been read.`);
    return known;
  }

  async function preparedFor({ absolutePath }: Candidate): Promise<Prepared> {
    const configuration = await loader.configurationFor(absolutePath);
    const settings = configuration.settingsFor(absolutePath);
    const known = prepared.get(settings);
    if (known) return known;
    // This lists the folders, so that the project knows which members are in a library.
    project.libraries(settings.libraries);
    const catalog = only ? undefined : await configuration.catalog();
    const active = (await catalog?.activate(settings.layers, asked)) ?? [];
    const rules: readonly ActiveRule[] = only
      ? [{ rule: only, severity: "warning", options: {}, isRewrite: true }]
      : active.filter(({ rule }) => asked.length === 0 || asked.includes(rule.id));
    const result = {
      settings,
      rules,
      knownIds: catalog?.ids ?? [],
      warnings: catalog?.warnings ?? [],
    };
    prepared.set(settings, result);
    return result;
  }

  function runOf(member: MemberFile, within = project): MemberRun {
    const { settings, rules } = preparedOf(member);
    return {
      path: member.path,
      layout: readLayoutOptions(member.options),
      nationalCharacters: settings.nationalCharacters ?? member.form.nationalCharacters,
      symbols: settings.symbols,
      programs: settings.programs,
      schedule: { ...schedule, settings: settings.scheduler },
      libraries: within.libraries(settings.libraries, member.encoding, settings.jes),
      jes: settings.jes,
      rules,
    };
  }

  // A rewrite's description quotes its texts, which may be passwords.
  function describedRules(): Map<string, Rule> {
    const all = [...prepared.values()].flatMap(({ rules }) => rules);
    return new Map(all.flatMap(({ rule, isRewrite }) => (isRewrite ? [] : [[rule.id, rule]])));
  }

  return {
    async prepare(candidates) {
      await readFlags();
      for (const candidate of candidates) await read(candidate);
      const all = [...prepared.values()];
      const ids = all.flatMap(({ knownIds }) => knownIds);
      const stranger = asked.find((id) => all.length > 0 && !ids.includes(id));
      if (stranger !== undefined)
        throw new JclError(`--rule: Unknown rule "${stranger}".${suggestKey(stranger, ids)}`);
      new Set(all.flatMap(({ warnings }) => warnings)).forEach(printWarning);
      return new Map(Array.from(describedRules(), ([id, rule]) => [id, summaryOf(rule)]));
    },
    describedRules,
    async runFor(member) {
      await read(member);
      return runOf(member);
    },
    async readSettings({ absolutePath }) {
      await readFlags();
      if (byPath.has(absolutePath)) return;
      const settings = await loader.settingsFor(absolutePath);
      project.libraries(settings.libraries);
      byPath.set(absolutePath, { settings, rules: NONE, knownIds: NONE, warnings: NONE });
    },
    runOf,
    settingsOf: (member) => preparedOf(member).settings,
    rulesOf: (member) => preparedOf(member).rules,
    project,
    takeNotices: () => noticesOf(project),
  };
}
