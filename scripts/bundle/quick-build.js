// The command's entry point, with a second copy of `format` and `check` that starts sooner. It is
// CommonJS, which spares Node's loader of ES modules, and can load a part in the middle of a call.
import path from "node:path";
import { build } from "rolldown";
import { chunksByRuns } from "./chunks.js";
import { deferredModules } from "./deferred-modules.js";
import { eagerFunctions } from "./eager-functions.js";
import { plainExports } from "./plain-exports.js";
import {
  THREAD_MODULE,
  sourceMapsOfCompiler,
  threadModules,
  withoutChildProcess,
  withoutTerminalTest,
} from "./plugins.js";
import { INPUT_OPTIONS, OUTPUT_OPTIONS, at, compiled } from "./shared.js";
import { functionsThatHooksCall } from "./trial-run.js";

const FOLDER = "src/cli";
const COMMAND = ["src/cli/quick-start", "src/config/configuration"];
const RUNS = {
  format: [...COMMAND, "src/cli/format", "src/cli/format-task"],
  check: [
    ...COMMAND,
    "src/cli/check",
    "src/cli/check-task",
    "src/config/rule-catalog",
    "recommended",
  ],
};

/** The rules import the whole API, but have no use for these parts. */
const NOT_FOR_RULES = ["src/layout/document", "src/engine/unified"].map(compiled);
const isUnused = (id, importer) => importer === compiled("src/api") && NOT_FOR_RULES.includes(id);

/** Modules that most runs never call. Each is loaded at the first call of one of its functions. */
const DEFERRED = [
  "node:os",
  "src/config/time-limit",
  "src/engine/check-submitted",
  "src/engine/take-fixes",
  "src/files/encodings/ebcdic",
  "src/flow/cond-to-if/plan",
  "src/flow/simulate/any-order",
  "src/flow/step-renaming",
  "src/scheduler/submissions",
  "src/scheduler/widths",
  "src/syntax/passwords",
  "src/utilities/adrdssu",
  "src/utilities/binder",
  "src/utilities/icetool",
  "src/utilities/idcams/idcams",
  "src/utilities/iebcopy",
  "src/utilities/iebgener",
  "src/utilities/sort/sort",
  "src/utilities/tso/tso",
];

/** A task that runs on the main thread must be this build's copy, so naming one registers that. */
function ownTasks() {
  const IMPORT_TASK = compiled("src/files/import-task");
  const REGISTRY = `export const ownTasks = {};
    export const importTask = (url) => ownTasks[url.split("/").at(-1)]();`;
  const registered = (url, name) =>
    name.endsWith("-task.js")
      ? `(ownTasks["${path.basename(name)}"] = () => import("${name}"), ${url})`
      : url;
  return {
    name: "own-tasks",
    load: (id) => (id === IMPORT_TASK ? REGISTRY : null),
    transform: {
      filter: { code: '-task.js", import.meta.url' },
      handler: (code) => ({
        code: `import { ownTasks } from ${JSON.stringify(IMPORT_TASK)};${code.replace(THREAD_MODULE, registered)}`,
        map: null,
      }),
    },
  };
}

function entryPoint() {
  const FILES = {
    "package.json": '{ "type": "commonjs" }\n',
    "lsp.js":
      "// The VS Code extension looks for this file, to know that there is a language server.\n",
  };
  return {
    name: "entry-point",
    resolveId: (id, importer) =>
      id === "./program.js" && importer === compiled("src/cli/main")
        ? { id: "../chunks/program.js", external: "absolute" }
        : null,
    generateBundle() {
      for (const [name, source] of Object.entries(FILES))
        this.emitFile({ type: "asset", fileName: `${FOLDER}/${name}`, source });
    },
  };
}

function bundle(lastPlugin) {
  return build({
    ...INPUT_OPTIONS,
    input: { [`${FOLDER}/main`]: compiled("src/cli/main") },
    makeAbsoluteExternalsRelative: false,
    treeshake: { moduleSideEffects: (id) => !id.startsWith(at(`build${path.sep}`)) },
    plugins: [
      entryPoint(),
      ownTasks(),
      deferredModules(DEFERRED, FOLDER),
      sourceMapsOfCompiler(),
      threadModules({ emits: false }),
      withoutChildProcess(),
      withoutTerminalTest(),
      plainExports(),
      lastPlugin,
    ],
    output: {
      ...OUTPUT_OPTIONS,
      format: "cjs",
      strict: true,
      chunkFileNames: `${FOLDER}/[name].js`,
      codeSplitting: chunksByRuns(RUNS, isUnused),
      // The whole build's maps hold the sources.
      sourcemapExcludeSources: true,
    },
  });
}

/** Writes each chunk as plugins see it, before it is minified. */
function unminified() {
  const codeOf = new Map();
  return {
    name: "unminified",
    renderChunk: (code, { fileName }) => void codeOf.set(fileName, code),
    generateBundle(_, files) {
      for (const [fileName, code] of codeOf) files[fileName].code = code;
    },
  };
}

/** It is built twice: the first build is run, to see which functions the second should read early. */
export async function buildQuick() {
  await bundle(unminified());
  await bundle(eagerFunctions(functionsThatHooksCall(at(`dist/${FOLDER}/main.js`))));
}
