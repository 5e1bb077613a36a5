import { configurationLoader } from "../config/load.js";
import { failureOf } from "../files/failures.js";
import type { Selection } from "../files/select.js";
import { stderr, stdout } from "./channels.js";
import type { CheckFlags } from "./check.js";
import { selectMembers } from "./members.js";
import { guardOutput, reportError } from "./output.js";
import { type Arguments, type HookCommand, readPlainArguments } from "./plain-arguments.js";

/**
 * Runs a command without the rest of the program. Gives `false`, with nothing printed or written,
 * where the whole program has to run it.
 */
export async function runQuickly(command: HookCommand, args: readonly string[]): Promise<boolean> {
  guardOutput();
  stdout.putOffStream();
  stderr.putOffStream();
  try {
    const given =
      readPlainArguments(command, args) ??
      (await import("./hook-commands.js")).readArguments(command, args);
    if (!given) return false;
    if (command === "format") {
      await (await import("./format.js")).format(given.paths, given.flags);
      return true;
    }
    const selection = await selectUnlessPlugins(given);
    if (!selection) return false;
    await (await import("./check.js")).check(given.paths, given.flags as CheckFlags, selection);
  } catch (error) {
    reportError(failureOf("", error).message);
  }
  return true;
}

/** A plugin's rules import the API, and must be run by the build that the API is a part of. */
async function selectUnlessPlugins({ paths, flags }: Arguments): Promise<Selection | undefined> {
  const selection = await selectMembers(paths, flags);
  const { configurationFor } = configurationLoader(flags.config);
  for (const { absolutePath } of selection.candidates)
    if ((await configurationFor(absolutePath)).hasPlugins) return undefined;
  return selection;
}
