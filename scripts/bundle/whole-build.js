// The plugin, the API and the whole command, as ES modules.
import { build } from "rolldown";
import { chunksByRuns } from "./chunks.js";
import {
  licenceNotices,
  sourceMapsOfCompiler,
  threadModules,
  withoutChildProcess,
} from "./plugins.js";
import { INPUT_OPTIONS, OUTPUT_OPTIONS, compiled } from "./shared.js";

const COMMAND = ["src/cli/program", "src/cli/format-task", "src/config/configuration"];
const RUNS = {
  plugin: ["src/index"],
  api: ["src/api"],
  format: COMMAND,
  check: [...COMMAND, "src/cli/check-task", "src/config/rule-catalog", "recommended"],
};

export function buildWhole() {
  return build({
    ...INPUT_OPTIONS,
    input: {
      "src/index": compiled("src/index"),
      "src/api": compiled("src/api"),
      "src/testing": compiled("src/testing"),
      "src/chunks/program": compiled("src/cli/program"),
    },
    plugins: [
      sourceMapsOfCompiler(),
      threadModules({ emits: true }),
      withoutChildProcess(),
      licenceNotices("THIRD-PARTY-NOTICES.md"),
    ],
    output: {
      ...OUTPUT_OPTIONS,
      // As deep as the modules that they hold, some of which find the package's files from there.
      chunkFileNames: "src/chunks/[name].js",
      codeSplitting: chunksByRuns(RUNS),
    },
  });
}
