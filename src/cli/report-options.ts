import { type Command, Option } from "commander";
import { DEFAULT_REPORTER, REPORTER_NAMES } from "../report/reporter.js";
import { wholeNumber } from "./rule-options.js";

export function withReportOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--reporter <name>", "the form of the report")
        .choices(REPORTER_NAMES)
        .default(DEFAULT_REPORTER),
    )
    .option("--max-warnings <count>", "exit 1 if there are more warnings than this", wholeNumber)
    .option("--baseline <file>", "hide the known errors and warnings in this file")
    .option("--update-baseline", "record today's errors and warnings in the --baseline file");
}
