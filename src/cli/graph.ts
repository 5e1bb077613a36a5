import { counted } from "../language/wording.js";
import { type JobFlow, flowGraph } from "../project/xref/graph/flow-graph.js";
import type { Graph } from "../project/xref/graph/graph.js";
import { MOST_BOXES, compacted } from "../project/xref/graph/merge.js";
import { readQuery } from "../project/xref/query.js";
import { dotText } from "../report/graph-dot.js";
import { mermaidText } from "../report/graph-mermaid.js";
import { svgText } from "../report/graph-svg.js";
import { printable } from "../report/printable.js";
import { JclError } from "../syntax/errors.js";
import type { GraphResult, GraphSettings } from "./graph-task.js";
import type { MemberFlags } from "./member-options.js";
import { findCandidates, someOf, workOnMembers } from "./members.js";
import { print, printError } from "./output.js";
import { MEMBERS_PER_THREAD } from "./rule-plan.js";
import { readScheduleFlags } from "./schedule-flags.js";
import { NOT_FOLLOWED } from "./xref-options.js";

const FORMATS = { svg: svgText, mermaid: mermaidText, dot: dotText } as const;

export interface GraphFlags extends MemberFlags, GraphSettings {
  readonly format: keyof typeof FORMATS;
}

/** The members of one sort: jobs, or procedures and the like. */
class Jobs {
  readonly flows: JobFlow[] = [];
  readonly unread = new Set<string>();
  /** Of the first job. */
  steps: Graph | undefined;

  add({ jobs, steps, unread }: GraphResult): void {
    // A name is a part of its member's text, and would keep all of it in memory. A copy does not.
    for (const name of structuredClone(unread)) this.unread.add(name);
    if (this.flows.length === 0) this.steps = steps;
    this.flows.push(...structuredClone(jobs));
  }
}

function graphOf({ flows, steps }: Jobs, { all, dataset }: GraphFlags): [Graph, string] {
  if (steps && flows.length === 1) return [steps, "1 job drawn, step by step."];
  const whole = flowGraph(flows, false);
  const drawn = `${counted(flows.length, "job")} drawn`;
  if (all || dataset !== undefined || compacted(whole).nodes.length <= MOST_BOXES)
    return [whole, `${drawn}.`];
  const shared = flowGraph(flows, true);
  if (shared.leftOut === 0) return [shared, `${drawn}.`];
  const left = `${counted(shared.leftOut, "data set")} that no job passes to another`;
  return [shared, `${drawn}, without ${left}; --all draws everything.`];
}

export async function graph(paths: readonly string[], flags: GraphFlags): Promise<void> {
  readQuery(flags.dataset);
  await readScheduleFlags(flags);
  const candidates = await findCandidates(paths, flags);
  const [jobs, others] = [new Jobs(), new Jobs()];
  const notices = new Set<string>();
  const failed = await workOnMembers<GraphResult>(candidates, {
    task: { module: new URL("./graph-task.js", import.meta.url).href, settings: flags },
    membersPerThread: MEMBERS_PER_THREAD,
    activity: "Reading",
    onResult(result) {
      (result.hasJob ? jobs : others).add(result);
      for (const { path, message } of result.notices) notices.add(`notice: ${path}: ${message}`);
    },
  });
  for (const notice of notices) printError(printable(notice));
  // Procedures are drawn as parts of their jobs, unless there is nothing else.
  const chosen = jobs.flows.length > 0 ? jobs : others;
  if (chosen.flows.length === 0) {
    if (candidates.length === failed) return;
    throw new JclError("Nothing to draw: no member has a job or a step.");
  }
  if (chosen.unread.size > 0)
    printError(`notice: ${NOT_FOLLOWED}: ${someOf([...chosen.unread].sort())}.`);
  const [picture, summary] = graphOf(chosen, flags);
  print(await FORMATS[flags.format](flags.all ? picture : compacted(picture)));
  printError(summary);
}
