import { type Command, InvalidArgumentError } from "commander";
import { type Variables, LAST_SCHEDULE_ID } from "../scheduler/settings.js";

function addVariable(text: string, earlier?: Variables): Variables {
  const [, name, value] = /^(?:%%|[&%?])?([\w$#@\\]+)=([^\r\n]*)$/.exec(text) ?? [];
  if (name !== undefined && value !== undefined) return { ...earlier, [name]: value };
  throw new InvalidArgumentError("Expected NAME=VALUE.");
}

function scheduleId(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LAST_SCHEDULE_ID) return Number(text);
  throw new InvalidArgumentError(`Expected a number from 0 to ${LAST_SCHEDULE_ID}.`);
}

function oneDate(text: string): string {
  if (!text.includes("..")) return text;
  throw new InvalidArgumentError("Expected one date; only check takes a range.");
}

export function withScheduleOptions(command: Command, { takesRange = false } = {}): Command {
  const purpose = "fill in scheduler variables for 2027-03-12 or 2027-03-12T18:25";
  return command
    .option(
      "--date <date>",
      takesRange ? `${purpose}, or for each day of A..B` : purpose,
      takesRange ? String : oneDate,
    )
    .option("--var <name=value>", "give a scheduler variable; may be repeated", addVariable)
    .option("--schedule-id <number>", "the schedule ID, for CA 7", scheduleId);
}
