// Runs `jcltidy expand` for many members in one process, since starting one costs more than the work.
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [node, , main, configuration, ...files] = process.argv;
const print = process.stdout.write.bind(process.stdout);
const printError = process.stderr.write;
const programUrl = new URL("../chunks/program.js", pathToFileURL(main));
const program = existsSync(programUrl) ? await import(programUrl) : undefined;
const results = [];
process.stdout.setMaxListeners(0);
process.stderr.setMaxListeners(0);
process.setMaxListeners(0);

for (const [index, file] of files.entries()) {
  const result = { file, output: "", errors: "" };
  const collect = (key) => (chunk) => {
    result[key] += Buffer.from(chunk).toString();
    return true;
  };
  process.stdout.write = collect("output");
  process.stderr.write = collect("errors");
  process.argv = [node, main, "expand", "--config", configuration, "--", file];
  try {
    if (program) await program.runProgram(process.argv);
    // A build from before the quick start has only its entry point, which a new query runs again.
    else await (await import(`${pathToFileURL(main)}?${index}`)).finished;
  } finally {
    process.stderr.write = printError;
  }
  results.push({ ...result, exitCode: process.exitCode ?? 0 });
  process.exitCode = 0;
}
print(JSON.stringify(results));
