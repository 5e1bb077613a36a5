import { Command, CommanderError, Option } from "commander";
import { failureOf } from "../files/failures.js";
import { printableLines } from "../report/printable.js";
import { stderr, stdout } from "./channels.js";
import { EXIT, raiseExitCode } from "./exit-codes.js";
import { examples } from "./help-examples.js";
import type { InitFlags } from "./init.js";
import { addJobCommands } from "./job-commands.js";
import { addMemberCommands } from "./member-commands.js";
import { guardOutput, reportError } from "./output.js";
import { version } from "./version.js";

// Each action imports its subcommand, so that a run loads only what it uses.

function createProgram(): Command {
  const program = new Command("jcltidy")
    .description("Format, check and rewrite z/OS JCL.")
    .version(version)
    .exitOverride()
    .configureOutput({
      outputError: (message, write) => {
        write(printableLines(message));
      },
    })
    .showHelpAfterError("Add --help for usage and examples.")
    .addHelpText(
      "after",
      `${examples([
        ["init", "write a configuration that fits the members here"],
        ["format", "format every member under this folder"],
        ["check", "report what z/OS or the site's standards would reject"],
        ["format --help", "the options of one command"],
      ])}

Exit codes: 0 all is well, 1 errors found or changes needed, 2 could not do the work.`,
    );

  addMemberCommands(program);
  addJobCommands(program);

  program
    .command("rules")
    .description("list the rules that check uses, or explain one")
    .argument("[pattern]", "a rule's id, a pattern such as no-*, or a z/OS message id")
    .option("--config <file>", "the jcltidy configuration, in place of the nearest one")
    .addHelpText(
      "after",
      examples([
        ["rules", "every rule, with its level here"],
        ["rules step-names", "one rule, with its options and examples"],
      ]),
    )
    .action(async (pattern: string | undefined, { config }: { config?: string }) => {
      await (await import("./rules.js")).rules(pattern, config);
    });

  program
    .command("init")
    .description("write a configuration that fits the members here; overwrites nothing")
    .option("--defaults", "write the default configuration, without reading the members")
    .action(async (flags: InitFlags) => {
      await (await import("./init.js")).init(flags);
    });

  program
    .command("lsp")
    .description("run as a language server, for an editor")
    .option("--stdio", "accepted, since editors pass it; there is no other way to connect")
    // VS Code passes this, and the protocol's library ends the server when that process has gone.
    .addOption(new Option("--clientProcessId <pid>").hideHelp())
    .action(async () => {
      (await import("./lsp.js")).lsp();
    });

  return program;
}

/** Runs any command line. The first two items are Node and the script. */
export async function runProgram(argv: readonly string[]): Promise<void> {
  guardOutput();
  // Commander and Ink write to Node's streams themselves.
  stdout.open();
  stderr.open();
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    if (!(error instanceof CommanderError)) reportError(failureOf("", error).message);
    else if (error.exitCode !== 0) raiseExitCode(EXIT.failure);
  }
}
