import { DEFAULT_REPORTER } from "../report/reporter.js";
import type { CheckFlags } from "./check.js";
import type { FormatFlags } from "./format.js";

export type HookCommand = "format" | "check";

export interface Arguments {
  readonly paths: readonly string[];
  readonly flags: Partial<FormatFlags & CheckFlags>;
}

const MEMBER_FLAGS = { "--staged": "staged", "--ignore-unknown": "ignoreUnknown" } as const;

/** The options that hooks give. None takes a value, or rules out another. */
const PLAIN_FLAGS: Readonly<Record<HookCommand, Readonly<Record<string, keyof FormatFlags>>>> = {
  format: { ...MEMBER_FLAGS, "--check": "check" },
  check: MEMBER_FLAGS,
};

/** Reads a hook's arguments as Commander would, which is slow to load. Gives nothing for others. */
export function readPlainArguments(
  command: HookCommand,
  args: readonly string[],
): Arguments | undefined {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const paths: string[] = [];
  const flags: Record<string, unknown> = command === "check" ? { reporter: DEFAULT_REPORTER } : {};
  for (const argument of args.slice(0, end)) {
    if (argument.startsWith("-")) {
      const flag = PLAIN_FLAGS[command][argument];
      if (flag === undefined) return undefined;
      flags[flag] = true;
    } else paths.push(argument);
  }
  return { paths: [...paths, ...args.slice(end + 1)], flags };
}
