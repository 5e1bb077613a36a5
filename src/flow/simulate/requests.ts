import { plainNameError, readDataSetName } from "../../language/data-set-names.js";
import { readDisposition } from "../../language/disposition.js";
import { unquote } from "../../language/values.js";
import type {
  EffectiveDd,
  EffectiveDdStatement,
  EffectiveJob,
  EffectiveParameter,
  EffectiveStep,
} from "../../resolve/effective.js";
import { isDummy, openDds } from "../card-sources.js";
import { usesOf } from "../data-set-uses.js";
import { type Access, accessOf } from "../dd-access.js";
import { parameterOf, placeOf } from "../effective-references.js";
import type { StepCards } from "../step-cards.js";

/** What one DD statement asks for. */
export interface Request {
  /** The name by which the program opens it. */
  readonly dd: string;
  readonly statement: EffectiveDdStatement;
  readonly dsn: EffectiveParameter;
  /** Without member or generation. It holds symbols unless `isKnown`. */
  readonly name: string;
  readonly member: string | undefined;
  readonly generation: number | undefined;
  /** Its name and its DISP are known. */
  readonly isKnown: boolean;
  readonly isTemporary: boolean;
  /** `undefined` where DISP is not known. */
  readonly status: "NEW" | "OLD" | "SHR" | "MOD" | undefined;
  /** These two are empty where they are not coded. */
  readonly normal: string;
  readonly abnormal: string;
  /** With a volume, the system does not look in the catalog. */
  readonly hasVolume: boolean;
  /** What the program does with it, where that is known. */
  readonly access: Access | undefined;
}

const NO_DATA_SET = /^(?:SYSOUT|SUBSYS|PATH|DDNAME|)$/;
/** The usual meaning of these names, for a program of which nothing else is known. */
const USUALLY_READ = /^(?:SYSIN|SYSTSIN|SYSUT1|SYSLIB|SORTIN\d*)$/;
const USUALLY_WRITTEN = /^(?:SYSUT2|SYSLIN|SORTOUT|DBRMLIB)$/;

function usualAccessOf(dd: string): Access | undefined {
  return USUALLY_READ.test(dd) ? "read" : USUALLY_WRITTEN.test(dd) ? "write" : undefined;
}

function statusOf(coded: string): Request["status"] {
  const status = coded === "SHARE" ? "SHR" : coded || "NEW";
  return (["NEW", "OLD", "SHR", "MOD"] as const).find((one) => one === status);
}

function requestOf(
  statement: EffectiveDdStatement,
  { dd, access }: Pick<Request, "dd" | "access">,
  referredTo: (dsn: EffectiveParameter) => string | undefined,
): Request[] {
  const dsn = parameterOf(statement, "DSN");
  const isNone = statement.parameters.some(({ keyword }) => NO_DATA_SET.test(keyword));
  if (!dsn || isNone || isDummy(statement)) return [];
  const text = dsn.value.startsWith("*.") ? referredTo(dsn) : unquote(dsn.value);
  // An invalid name is for check to report, and is mostly a placeholder.
  if (!text || (dsn.isKnown && plainNameError(text) !== undefined)) return [];
  const disp = parameterOf(statement, "DISP");
  const coded = readDisposition(disp?.value ?? "");
  const isOpen = disp?.isKnown === false || !statement.isComplete;
  const status = isOpen ? undefined : statusOf(coded.status);
  const { name, member, generation, isTemporary } = readDataSetName(text);
  // A symbol that nothing defines is taken as the name of a temporary data set.
  if (!dsn.isKnown && /^&\w+$/.test(name) && !/CATLG|KEEP/.test(coded.normal)) return [];
  return [
    {
      dd,
      access,
      statement,
      dsn,
      name,
      member,
      generation,
      isKnown: dsn.isKnown && status !== undefined,
      isTemporary,
      status,
      normal: coded.normal,
      abnormal: coded.abnormal,
      hasVolume: /SER=|REF=/.test(parameterOf(statement, "VOL")?.value ?? ""),
    },
  ];
}

export function requestsOf(
  job: EffectiveJob,
  step: EffectiveStep,
  cards: StepCards | undefined,
): Request[] {
  const openAs = new Map<EffectiveDdStatement, string>();
  for (const [dd, statements] of openDds(step)) for (const one of statements) openAs.set(one, dd);
  const referredTo = (dsn: EffectiveParameter): string | undefined => {
    const use = usesOf(job)[placeOf(job, step)]?.uses.find((one) => one.dsn === dsn);
    return use?.name === undefined ? undefined : use.title;
  };
  return step.dds.flatMap(({ name, concatenation }) =>
    concatenation.flatMap((statement) => {
      const dd = openAs.get(statement) ?? name;
      const access = accessOf(dd, step.program?.value, cards) ?? usualAccessOf(dd);
      return requestOf(statement, { dd, access }, referredTo);
    }),
  );
}

/** The libraries of a JOBLIB DD, which the job only reads. */
export function joblibRequests({ name: dd, concatenation }: EffectiveDd): Request[] {
  return concatenation
    .flatMap((statement) => requestOf(statement, { dd, access: "read" }, () => undefined))
    .filter(({ status }) => status === "OLD" || status === "SHR");
}

/** Whether the step may change what the data set holds. */
export function mayWrite({ access, status }: Request): boolean {
  return access === "write" || (access === undefined && status !== "SHR");
}
