import type { Root } from "../syntax/tree.js";
import {
  AMPERSAND_DIRECTIVE,
  ANY_VARIABLE,
  CA7_PREFIX,
  PLAIN_VARIABLE,
  RANGE_DIRECTIVE,
} from "./markup.js";
import type { SchedulerSettings } from "./settings.js";

/** What a scheduler or a skeleton processor may substitute in this member. */
export interface Scheduler {
  readonly variable: RegExp;
  /** Control-M's RANGE ties substitution to columns. */
  readonly usesColumns: boolean;
}

export function findScheduler(root: Root, settings?: SchedulerSettings): Scheduler {
  const scansAll = settings?.kind === "iws" && settings.varsub === "yes";
  let variable = scansAll ? ANY_VARIABLE : PLAIN_VARIABLE;
  let usesColumns = false;
  for (const node of root.children) {
    if (node.type !== "directive") continue;
    if (AMPERSAND_DIRECTIVE.test(node.value)) variable = ANY_VARIABLE;
    if (RANGE_DIRECTIVE.test(node.value)) usesColumns = true;
  }
  return { variable, usesColumns };
}

/** A quick look, which holds for a part of the text too: CA 7's prefix may be cut before its colon. */
export function mayHoldVariable(text: string, { variable }: Scheduler): boolean {
  return variable !== PLAIN_VARIABLE || /[%?:]/.test(text);
}

/** The same for a whole member, in which the colon of a cut prefix follows a blank. */
export function mayBeScheduled(text: string, { variable }: Scheduler): boolean {
  return (
    variable !== PLAIN_VARIABLE ||
    ["%", "?", "#", CA7_PREFIX, " :"].some((sign) => text.includes(sign))
  );
}

export function countVariables(text: string, { variable }: Scheduler): number {
  if (variable !== PLAIN_VARIABLE) return text.match(variable)?.length ?? 0;
  if (!text.includes("%") && !text.includes("?") && !text.includes(CA7_PREFIX)) return 0;
  // Without a directive, `%NAME` in a string is more likely a TSO command or a mask.
  const code = text.replace(
    /'[^']*'/g,
    (string) => `'${string.match(/(?:%%|&:)./g)?.join() ?? ""}'`,
  );
  return code.match(variable)?.length ?? 0;
}
