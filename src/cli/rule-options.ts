import { type Command, InvalidArgumentError, Option } from "commander";
import { JES_OPERATIONS } from "../language/jes-statements.js";
import { OPERATIONS } from "../language/operations.js";
import type { ScheduleFlags } from "./schedule-flags.js";

/** The flags that choose the rules of a run. Plain data, for a task's settings. */
export interface RuleFlags extends ScheduleFlags {
  readonly config?: string;
  readonly rule?: readonly string[];
  readonly find?: string;
  readonly replace?: string;
  readonly statement?: readonly string[];
  readonly regex?: boolean;
  readonly gsr?: string;
}

function addItems(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.split(",")];
}

function addOperations(value: string, earlier?: readonly string[]): string[] {
  const operations = addItems(value.toUpperCase(), earlier);
  const known = [...OPERATIONS, ...JES_OPERATIONS];
  if (operations.every((operation) => known.includes(operation))) return operations;
  throw new InvalidArgumentError(`Expected one of ${known.join(", ")}.`);
}

export function wholeNumber(value: string): number {
  if (/^\d+$/.test(value)) return Number(value);
  throw new InvalidArgumentError("Expected a whole number.");
}

export function withRuleOption(command: Command): Command {
  return command.option("--rule <id>", "run only this rule or rewrite; may be repeated", addItems);
}

export function withRewriteOptions(command: Command): Command {
  return withRuleOption(command)
    .addOption(
      new Option(
        "--find <text>",
        "replace this text in parameters, and run no other rule",
      ).conflicts(["rule", "gsr"]),
    )
    .option("--replace <text>", "what takes its place")
    .option("--statement <operation>", "limit --find or --gsr to DD, EXEC and so on", addOperations)
    .option("--regex", "read --find as a regular expression, and $1 in --replace as its group")
    .addOption(
      new Option(
        "--gsr <file>",
        "make the replacements of a JCLNeat GSR file, and run no other rule",
      ).conflicts("rule"),
    );
}
