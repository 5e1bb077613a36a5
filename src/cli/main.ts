#!/usr/bin/env node

/** A hook waits for `format` and `check`, so they have a build that starts sooner. */
async function main(argv: readonly string[]): Promise<void> {
  const [, , command, ...args] = argv;
  if (command === "format" || command === "check") {
    if (await (await import("./quick-start.js")).runQuickly(command, args)) return;
  }
  await (await import("./program.js")).runProgram(argv);
}

export const finished = main(process.argv);
