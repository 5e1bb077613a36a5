import { statSync } from "node:fs";
import { byFrequency } from "../language/by-frequency.js";
import { schedulerOf } from "../scheduler/scheduler-of.js";
import type { SchedulerKind } from "../scheduler/settings.js";
import { type ControlCardFolder, findControlCardFolders } from "./control-card-folders.js";
import { type LearntStyle, learnStyle } from "./house-style.js";
import { type Patterns, memberPatterns } from "./member-patterns.js";
import { type ProcedureFolders, findProcedureFolders } from "./procedure-folders.js";
import { evenSample } from "./sampling.js";
import { type Storage, storageOf } from "./storage.js";
import { type SampledMember, type SurveyedFile, readJcl, surveyFiles } from "./survey.js";

/** What the members under the current folder show about their repository. */
export interface Learnt {
  readonly members: readonly SurveyedFile[];
  /** The members that were read. All that follows is measured on them. */
  readonly sample: readonly SampledMember[];
  readonly isSampled: boolean;
  readonly patterns: Patterns;
  readonly storage: Storage;
  readonly style: LearntStyle;
  readonly procedures: ProcedureFolders;
  readonly controlCards: readonly ControlCardFolder[];
  /** Each scheduler whose markup was found, with the number of members that have it. */
  readonly schedulers: readonly { readonly value: SchedulerKind; readonly count: number }[];
}

const MOST_MEMBERS = 600;
const MOST_BYTES = 32_000_000;

export async function learn(
  isIgnored: (absolutePath: string) => boolean | Promise<boolean>,
  isFormatted: (path: string) => boolean,
): Promise<Learnt> {
  const surveyed = await surveyFiles(isIgnored);
  const members = surveyed.filter(({ isJcl }) => isJcl);
  const { sample, isSampled } = readSample(members);
  const procedures = findProcedureFolders(surveyed, sample);
  return {
    members,
    sample,
    isSampled,
    patterns: memberPatterns(surveyed),
    storage: storageOf(sample),
    style: learnStyle(sample.filter(({ path }) => isFormatted(path)).map(({ root }) => root)),
    procedures,
    controlCards: findControlCardFolders(surveyed, sample, procedures.folders),
    schedulers: byFrequency(sample.flatMap(({ root }) => schedulerOf(root) ?? [])),
  };
}

function readSample(members: readonly SurveyedFile[]): Pick<Learnt, "sample" | "isSampled"> {
  const chosen = evenSample(members, MOST_MEMBERS);
  const sizeOf = (file: SurveyedFile): number =>
    statSync(file.absolutePath, { throwIfNoEntry: false })?.size ?? 0;
  const bytes = chosen.reduce((sum, file) => sum + sizeOf(file), 1);
  const taken = evenSample(chosen, Math.ceil((chosen.length * MOST_BYTES) / bytes));
  return {
    sample: taken.flatMap((file) => readJcl(file) ?? []),
    isSampled: taken.length < members.length,
  };
}
