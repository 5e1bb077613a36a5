// What the system does before the program runs.
// DISP: https://ibm.com/support/knowledgecenter/en/SSLTBW_2.1.0/com.ibm.zos.v2r1.ieab600/iea3b6_Defaults12.htm
// NOT CATLGD 2: http://www.ibm.com/support/knowledgecenter/SSLTBW_2.1.0/com.ibm.zos.v2r1.ieam800/gg287i.htm
import type { Entry } from "../catalog/entry.js";
import { readGeneration, relativeName } from "../catalog/generations.js";
import { parameterOf } from "../effective-references.js";
import type { Found } from "./catalog-state.js";
import type { Group } from "./groups.js";
import type { JobRun } from "./job-run.js";
import { locate } from "./locate.js";
import type { Request } from "./requests.js";

/** One data set that a step has been given. */
export interface Allocation {
  readonly request: Request;
  readonly name: string;
  /** Whether the job has made it; `undefined` for MOD on a name that may or may not be there. */
  readonly isNew: boolean | undefined;
  /** This DD statement makes it. */
  readonly isMade: boolean;
  /** It is not the data set that the catalog has under its name. */
  readonly isApart?: boolean;
  /** It is a generation that the group does not have, or is not known to have. */
  readonly isUnnamed?: boolean;
  readonly entry: Entry | undefined;
  /** The group, where the DD statement asks for all of it. */
  readonly group?: Group | undefined;
}

function newEntry({ statement, member }: Request): Entry {
  const mayBeVsam = ["RECORG", "LIKE", "REFDD", "DATACLAS"].some((one) =>
    parameterOf(statement, one),
  );
  return mayBeVsam ? {} : { type: "nonvsam", organization: member ? "library" : undefined };
}

/** `PAY.SUMS(+1)`, with its absolute name if that is known. */
function titleOf({ name: base, generation }: Request, name: string): string {
  const written = generation === undefined ? base : relativeName(base, generation);
  return name === written || name.endsWith(")") ? written : `${written}, which is ${name},`;
}

function allocateTemporary(run: JobRun, request: Request): Allocation {
  const { name, status, dsn } = request;
  const { entry, cause } = run.temporaries.get(name) ?? {};
  const isMade = status === "NEW" || (status === "MOD" && !entry);
  if (!isMade && !entry && !run.hasDoubts && !request.hasVolume) {
    run.report({
      rule: "missing-data-set",
      site: dsn,
      what: `${name} is needed here`,
      otherwise: "no earlier step of this job makes it",
      history: { cause, bypassed: run.bypassed.get(name) },
      isOwn: true,
    });
  }
  const own = isMade || !entry ? {} : entry;
  if (own !== entry) run.temporaries.set(name, { entry: own });
  return { request, name, isNew: true, isMade, entry: own };
}

function create(run: JobRun, request: Request, name: string, found: Found): Allocation {
  const { host, groups } = run.system;
  const { dsn, normal, hasVolume, generation = 0 } = request;
  const entry = newEntry(request);
  const made = { request, name, isNew: true, isMade: true, entry };
  const isCatalogued = normal === "CATLG" || (host.isSmsManaged && !hasVolume);
  // A new generation takes over the name of one that was never rolled in.
  const isReclaimed =
    generation > 0 &&
    !run.made.has(name) &&
    !groups.find(readGeneration(name)?.base ?? "")?.generations.includes(name);
  const isDuplicate = found.state === "present" && !isReclaimed;
  if (isDuplicate && isCatalogued) {
    run.report({
      rule: "duplicate-data-set",
      site: dsn,
      what: `${titleOf(request, name)} is made here`,
      otherwise: `it is in the catalog already, and ${run.nobody} deletes it`,
      history: found,
      code: host.isSmsManaged ? "IGD17101I" : "IEF287I NOT CATLGD 2",
      isCertain: !found.isInferred,
    });
  }
  run.made.add(name);
  const staysOld = isDuplicate && (!host.isSmsManaged || found.entry?.type === "gdg");
  if (staysOld || (!isCatalogued && normal !== "PASS")) return { ...made, isApart: true };
  run.system.add(name, entry, run.causeAt(dsn, "has made it already"));
  return made;
}

function need(run: JobRun, request: Request, name: string, found: Found): void {
  const { state } = run.system;
  const { dsn, generation } = request;
  if (found.state === "present") return;
  const cause = run.causeAt(dsn, "reads it, so it is there already");
  if (found.state === "unknown" && !found.doubt && !name.endsWith(")")) {
    state.set(name, { entry: {}, cause, isInferred: true });
    return;
  }
  if (found.state === "absent") {
    run.report({
      rule: generation === undefined ? "missing-data-set" : "missing-generation",
      site: dsn,
      what: `${titleOf(request, name)} is needed here`,
      otherwise: `it is not in the catalog, and ${run.nobody} makes it`,
      history: found,
      code: "IEF212I",
    });
  }
  state.forget(name, cause);
}

function allocateOne(run: JobRun, request: Request, name: string): Allocation {
  const { status, hasVolume } = request;
  const found = run.system.state.find(name);
  const passed = status === "NEW" ? undefined : run.passed.get(name);
  const old = { request, name, isNew: passed?.isNew ?? false, isMade: false, entry: found.entry };
  if (passed) {
    run.passed.delete(name);
    return old;
  }
  const isNextGeneration = (request.generation ?? 0) > 0 && !run.made.has(name);
  if (status === "NEW" || (status === "MOD" && (found.state === "absent" || isNextGeneration)))
    return create(run, request, name, found);
  if (status === "MOD") return found.state === "present" ? old : { ...old, isNew: undefined };
  if (hasVolume) return { ...old, isApart: true };
  need(run, request, name, found);
  return old;
}

export function allocate(run: JobRun, request: Request): Allocation[] {
  if (request.isTemporary) return [allocateTemporary(run, request)];
  const { names, group } = locate(run, request);
  if (names.length > 0) return names.map((name) => ({ group, ...allocateOne(run, request, name) }));
  const { name: base, generation } = request;
  const name = generation === undefined ? base : relativeName(base, generation);
  return [
    {
      request,
      name,
      isNew: false,
      isMade: false,
      isApart: true,
      entry: undefined,
      group,
      isUnnamed: true,
    },
  ];
}
