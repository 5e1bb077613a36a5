import type { Schedule } from "../scheduler/settings.js";
import type { Scheduler } from "../scheduler/variables.js";
import type { MemberNode, Parameter, Statement } from "../syntax/tree.js";
import type {
  Branch,
  DiagnosticDetail,
  EffectiveDd,
  EffectiveDdStatement,
  EffectiveJob,
  EffectiveStatement,
  EffectiveStep,
  Gap,
  Inclusion,
  Origin,
  ResolutionDiagnostic,
} from "./effective.js";
import type { Libraries } from "./libraries.js";
import type { Binding, Scope } from "./scope.js";

// The effective job while it is being built. None of this is public.

type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

export interface Environment {
  readonly symbols: Readonly<Record<string, string>>;
  readonly libraries: Libraries;
  /** For the functions of scheduled-jobs.ts. A member is resolved as it is given. */
  readonly schedule?: Schedule | undefined;
  /** Whose variables are left in a submitted text. By default, the member's markup says. */
  readonly scheduler?: Scheduler | undefined;
}

/** What the jobs of one member share. */
export interface Run extends Environment {
  readonly scheduler: Scheduler;
  readonly diagnostics: ResolutionDiagnostic[];
  /** For a report: symbols that are named like passwords give asterisks. */
  readonly hidesPasswords: boolean;
  /** It is read for a listing, which shows what a job log does. */
  readonly isListing: boolean;
  /** How many more cards procedures and INCLUDE members may bring in. */
  cardsLeft: number;
}

export interface JobDraft {
  readonly run: Run;
  readonly result: JobResult;
  readonly entries: Entry[];
  /** The symbols that SET defines for the rest of the job. */
  readonly scope: Scope;
  readonly procedures: Map<string, Procedure>;
  /** The names on EXPORT statements, with `*` for all. */
  readonly exported: Set<string>;
  readonly holder: Holder;
  jcllib: readonly string[] | "any";
  /** Something that was not read may have defined symbols. */
  mayLackSymbols: boolean;
}

interface JobResult extends Writable<EffectiveJob> {
  readonly statements: EffectiveStatement[];
  readonly steps: EffectiveStep[];
  readonly gaps: Gap[];
}

/** One node as it was read, in the place that a listing gives it. */
export interface Entry {
  readonly origin: Origin;
  /** With symbols substituted. */
  readonly read: EffectiveStatement | undefined;
  /** After overrides. Nothing is left of an expanded call or INCLUDE, nor of a definition. */
  effective: EffectiveStatement | EffectiveDdStatement | "as-written" | "nothing";
  override: Entry | undefined;
  /** The statements that a caller adds after it. */
  added: Entry[] | undefined;
  /** It is the `override` of another entry, or among its `added`. */
  isMoved: boolean;
  /** The symbols that JES will substitute in its in-stream data. */
  dataSymbols?: readonly Binding[];
}

export interface DdDraft {
  readonly dd: EffectiveDd & { readonly concatenation: EffectiveDdStatement[] };
  readonly entries: Entry[];
}

/** A step, or the job before its first step: what DD and OUTPUT statements belong to. */
export interface Holder {
  readonly dds: EffectiveDd[];
  readonly outputs: EffectiveStatement[];
  readonly ddDrafts: DdDraft[];
  readonly outputEntries: Entry[];
}

export interface StepDraft extends Holder {
  readonly kind: "step";
  readonly name: string;
  readonly step: Writable<EffectiveStep>;
  readonly exec: Entry;
  /** The entry that added DDs go after. */
  last: Entry;
  /** For a call that was not expanded, the symbols that its overrides see. */
  scope?: Scope;
}

export interface CallDraft {
  readonly kind: "call";
  readonly name: string;
  readonly procedure: string;
  readonly scope: Scope;
  /** The EXEC statements of the procedure itself. */
  readonly children: readonly (StepDraft | CallDraft)[];
  /** With those of nested procedures. */
  readonly steps: readonly StepDraft[];
  /** The gaps that the job had before the call. */
  readonly gapsBefore: number;
  /** No gap can hide one of its `children`. */
  readonly hasAllSteps: boolean;
  /** Its steps have been marked as lacking DDs. */
  isDoubted?: true;
  /** These two are made for the first override that needs them. */
  stepNames?: StepNames;
  progress?: Progress;
}

interface StepNames {
  /** Indexes into the call's `children`. */
  readonly children: ReadonlyMap<string, number>;
  readonly nested: ReadonlySet<string>;
}

/** How far the statements after one call have come. */
export interface Progress {
  /** The step named last, or the first. */
  target: StepDraft | undefined;
  furthestChild: number;
  /** The place in a concatenation that a nameless DD would take. */
  next: { readonly draft: DdDraft; index: number } | undefined;
  readonly steps: Map<StepDraft, StepProgress>;
}

export interface StepProgress {
  /** The procedure's statements that nothing has overridden yet, by name. */
  readonly dds: Map<string, number>;
  readonly outputs: Map<string, number>;
  furthestDd: number;
}

/** Nodes, and where they come from. */
export interface Source {
  readonly nodes: readonly MemberNode[];
  readonly path: string | undefined;
  readonly via: Inclusion | undefined;
}

export interface Procedure {
  readonly header: Statement | undefined;
  /** From the PROC statement, or the comments before it, through PEND. */
  readonly nodes: readonly MemberNode[];
  readonly path: string | undefined;
  isCalled: boolean;
}

/** The job itself, or one expansion of a procedure. An INCLUDE member is read into its level. */
export interface Level {
  readonly job: JobDraft;
  readonly scope: Scope;
  /** The name on the outermost call. */
  readonly stepName: string | undefined;
  readonly children: (StepDraft | CallDraft)[];
  readonly outerBranches: readonly Branch[];
  readonly branches: Branch[];
  hasGap: boolean;
}

export function originOf(node: MemberNode, { path, via }: Omit<Source, "nodes">): Origin {
  return { node, path, via, anchor: via?.origin.anchor ?? node };
}

export function addEntry(
  job: JobDraft,
  origin: Origin,
  read: EffectiveStatement | undefined,
  effective: Entry["effective"],
): Entry {
  const entry = { origin, read, effective, override: undefined, added: undefined, isMoved: false };
  job.entries.push(entry);
  if (read) job.result.statements.push(read);
  return entry;
}

export function addDiagnostic(
  { run }: JobDraft,
  detail: DiagnosticDetail,
  name: string,
  message: string,
  { origin, node }: { readonly origin: Origin; readonly node?: Parameter | undefined },
): void {
  run.diagnostics.push({ name, message, origin, parameter: node, ...detail });
}

export function addGap(level: Level, kind: Gap["kind"], origin: Origin): void {
  const { job } = level;
  job.result.gaps.push({ kind, origin, stepsBefore: job.result.steps.length });
  if (kind === "procedure") return;
  job.mayLackSymbols = true;
  level.hasGap = true;
  doubtDds(level.children.at(-1));
}

export function doubtDds(child: StepDraft | CallDraft | undefined): void {
  if (child?.kind === "step") child.step.hasAllDds = false;
  else if (child && !child.isDoubted) {
    child.isDoubted = true;
    child.steps.forEach(doubtDds);
  }
}

export function newHolder(): Holder {
  return { dds: [], outputs: [], ddDrafts: [], outputEntries: [] };
}
