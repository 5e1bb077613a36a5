import type { Schedule, Variables } from "../scheduler/settings.js";
import { JclError } from "../syntax/errors.js";

/** The flags that say for which run a scheduler's variables are resolved. Plain data. */
export interface ScheduleFlags {
  readonly date?: string;
  readonly var?: Variables;
  readonly scheduleId?: number;
}

/** The calendar library is loaded only here, and only for a date. */
export async function readScheduleFlags(flags: ScheduleFlags): Promise<Schedule> {
  const given = { overrides: flags.var, scheduleId: flags.scheduleId };
  if (flags.date === undefined) return given;
  const { readDays } = await import("../scheduler/clock.js");
  try {
    const days = readDays(flags.date);
    return { ...given, time: days[0], days };
  } catch (error) {
    throw error instanceof JclError ? new JclError(`--date: ${error.message}`) : error;
  }
}
