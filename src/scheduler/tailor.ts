import type { Root } from "../syntax/tree.js";
import { tailorCa7 } from "./ca7.js";
import { tailorControlM } from "./control-m/tailor.js";
import { tailorIws } from "./iws/tailor.js";
import { type Choose, Pass } from "./pass.js";
import type { Schedule, SchedulerKind } from "./settings.js";
import { blocksOf } from "./source.js";

const TAILORS = { iws: tailorIws, ca7: tailorCa7, "control-m": tailorControlM } as const;

export interface Tailoring {
  readonly root: Root;
  readonly kind: SchedulerKind;
  readonly schedule: Schedule;
  /** Whether a date that is not known gets a sample, or its variable stays as written. */
  readonly usesSamples: boolean;
}

export function tailor({ root, kind, schedule, usesSamples }: Tailoring, choose: Choose): Pass {
  const pass = new Pass(schedule, choose, usesSamples);
  TAILORS[kind](pass, blocksOf(root));
  return pass;
}
