import { Command, CommanderError, Option } from "commander";
import { examples } from "./help-examples.js";
import { withMemberOptions } from "./member-options.js";
import type { Arguments, HookCommand } from "./plain-arguments.js";
import { withReportOptions } from "./report-options.js";
import { withRuleOption } from "./rule-options.js";
import { withScheduleOptions } from "./schedule-options.js";

export function addFormatCommand(program: Command): Command {
  return withMemberOptions(program.command("format"))
    .description("line up the statements, without changing what a job does")
    .option("--check", "write nothing; list the members that would change, and exit 1 if any")
    .option("--diff", "write nothing; print a patch for git apply, and exit 1 if there is one")
    .option("--list-kept", "list the statements that were not formatted, and why")
    .addOption(
      new Option(
        "--stdin-filepath <path>",
        "format standard input to standard output, configured as this path",
      ).conflicts("staged"),
    )
    .addHelpText(
      "after",
      examples([
        ["format jcl proclib", "format two libraries"],
        ["format --check", "fail if a member is not formatted"],
        ['format --diff "**/PAY*"', "see what would change"],
        ["format --staged", "format what is about to be committed"],
        ["format --encoding 273 unload", "German EBCDIC members"],
      ]),
    );
}

export function addCheckCommand(program: Command): Command {
  return withReportOptions(
    withScheduleOptions(withRuleOption(withMemberOptions(program.command("check"))), {
      takesRange: true,
    }),
  )
    .description("find JCL errors, and what breaks your site's standards")
    .addHelpText(
      "after",
      examples([
        ["check", "check every member under this folder"],
        ["check --date 2027-03-01..2027-03-31", "each job that the scheduler submits in March"],
        ["check --reporter sarif > jcl.sarif", "for code scanning"],
        ["check --baseline known.json --update-baseline", "accept what is there today"],
        ["check --baseline known.json", "report only what is new"],
      ]),
    );
}

/** Prints nothing, and gives nothing for a mistake or a call for help. */
export function readArguments(name: HookCommand, args: readonly string[]): Arguments | undefined {
  const silent = { writeOut: () => undefined, writeErr: () => undefined };
  const program = new Command().exitOverride().configureOutput(silent);
  const command = name === "format" ? addFormatCommand(program) : addCheckCommand(program);
  try {
    command.parse(args, { from: "user" });
    return { paths: command.args, flags: command.opts() };
  } catch (error) {
    if (error instanceof CommanderError) return undefined;
    throw error;
  }
}
