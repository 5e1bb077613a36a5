import type { Finding } from "../engine/finding.js";
import type { Rule } from "../engine/rule.js";

export const REPORTER_NAMES = ["text", "json", "sarif", "github", "junit"] as const;
export type ReporterName = (typeof REPORTER_NAMES)[number];

/** Gives a report piece by piece, so that a large one is never held in memory. */
export interface Reporter {
  readonly start?: string;
  readonly member: (path: string, findings: readonly Finding[]) => string;
  /** Is given the rules, by id. */
  readonly end?: (rules: ReadonlyMap<string, Rule>) => string;
}

export function isFixable({ fix, isRefused }: Finding): boolean {
  return fix !== "none" && !isRefused;
}

export const IMPACT_REPORTER_NAMES = ["text", "json", "markdown"] as const;
export type ImpactReporterName = (typeof IMPACT_REPORTER_NAMES)[number];

export const DEFAULT_REPORTER: ReporterName = "text";
