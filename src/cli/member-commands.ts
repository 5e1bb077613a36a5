import { type Command, Option } from "commander";
import { IMPACT_REPORTER_NAMES } from "../report/reporter.js";
import type { CheckFlags } from "./check.js";
import type { FixFlags } from "./fix-plan.js";
import type { FormatFlags } from "./format.js";
import { examples } from "./help-examples.js";
import { addCheckCommand, addFormatCommand } from "./hook-commands.js";
import { withMemberOptions } from "./member-options.js";
import type { ReviewFlags } from "./review.js";
import { withRewriteOptions } from "./rule-options.js";

/** The commands that check or change members. */
export function addMemberCommands(program: Command): void {
  addFormatCommand(program).action(async (paths: string[], flags: FormatFlags) => {
    await (await import("./format.js")).format(paths, flags);
  });

  addCheckCommand(program).action(async (paths: string[], flags: CheckFlags) => {
    await (await import("./check.js")).check(paths, flags);
  });

  withRewriteOptions(withMemberOptions(program.command("fix")))
    .description("make the changes in your configuration, and correct what is safe to correct")
    .option("--diff", "write nothing; print a patch for git apply, and exit 1 if there is one")
    .addOption(
      new Option("--impact", "write nothing; show how each job would differ").conflicts("diff"),
    )
    .addOption(
      new Option("--reporter <name>", "the form of the --impact report").choices(
        IMPACT_REPORTER_NAMES,
      ),
    )
    .option("--force", "write the changes even if they break a job")
    .option("--unsafe", "also apply fixes that may change what a job does")
    .option("--baseline <file>", "hide the known errors and warnings in this file")
    .addHelpText(
      "after",
      examples([
        ["fix --diff", "see the changes, and write nothing"],
        ["fix --impact", "see how each job would differ"],
        ["fix --rule promote", "make only the change with this id"],
        ["fix --find UNIT=3390 --replace UNIT=SYSDA", "one replacement, with no configuration"],
        ["fix --gsr site.gsr", "the replacements of a GSR file"],
      ]),
    )
    .action(async (paths: string[], flags: FixFlags) => {
      await (await import("./fix.js")).fix(paths, flags);
    });

  withRewriteOptions(withMemberOptions(program.command("review")))
    .description("see each change that fix --unsafe would make, and accept or reject it")
    .option("--layout", "also offer to format each member, as its last change")
    .option("--force", "write the changes even if they break a job")
    .option("--fresh", "forget the decisions that an unfinished review saved")
    .addHelpText(
      "after",
      examples([
        ["review", "all that fix --unsafe would do"],
        ["review --rule promote", "only the change with this id"],
        ["review --find UNIT=3390 --replace UNIT=SYSDA", "one replacement, with no configuration"],
        ["review --layout proclib", "the formatting too"],
      ]),
    )
    .action(async (paths: string[], flags: ReviewFlags) => {
      await (await import("./review.js")).review(paths, flags);
    });
}
