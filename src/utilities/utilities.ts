import { readAdrdssu } from "./adrdssu.js";
import { readBinder } from "./binder.js";
import { readIcetool } from "./icetool.js";
import { readIdcams } from "./idcams/idcams.js";
import { readIebcopy } from "./iebcopy.js";
import { readIebgener } from "./iebgener.js";
import type { ControlCards, UtilityName, UtilityStep } from "./model.js";
import { Reading } from "./reading.js";
import { readSort } from "./sort/sort.js";
import { readTso } from "./tso/tso.js";

interface Utility {
  readonly name: UtilityName;
  /** The names that it is run by. */
  readonly programs: readonly string[];
  readonly read: (step: UtilityStep, reading: Reading) => void;
}

const UTILITIES: readonly Utility[] = [
  { name: "IDCAMS", programs: ["IDCAMS"], read: readIdcams },
  {
    name: "SORT",
    programs: ["SORT", "ICEMAN", "DFSORT", "SYNCSORT", "IERRCO00", "IGHRCO00"],
    read: readSort,
  },
  { name: "TSO", programs: ["IKJEFT01", "IKJEFT1A", "IKJEFT1B"], read: readTso },
  { name: "IEBCOPY", programs: ["IEBCOPY"], read: readIebcopy },
  { name: "IEBGENER", programs: ["IEBGENER", "ICEGENER"], read: readIebgener },
  { name: "ICETOOL", programs: ["ICETOOL", "SYNCTOOL"], read: readIcetool },
  { name: "ADRDSSU", programs: ["ADRDSSU"], read: readAdrdssu },
  {
    name: "BINDER",
    programs: ["IEWL", "IEWBLINK", "HEWL", "HEWLH096", "HEWLKED", "LINKEDIT"],
    read: readBinder,
  },
];

const BY_PROGRAM: ReadonlyMap<string, Utility> = new Map(
  UTILITIES.flatMap((utility) => utility.programs.map((program) => [program, utility] as const)),
);

export const UTILITY_PROGRAMS: readonly string[] = [...BY_PROGRAM.keys()];

/** Gives nothing for a program whose cards are not known. */
export function readControlCards(program: string, step: UtilityStep): ControlCards | undefined {
  const utility = BY_PROGRAM.get(program);
  if (!utility) return undefined;
  const reading = new Reading();
  utility.read(step, reading);
  return reading.finish(utility.name);
}

export const isUtility = (program: string): boolean => BY_PROGRAM.has(program);
