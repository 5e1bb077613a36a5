// `format` and `check` have a build of their own, which must do just what the whole program does.
import path from "node:path";
import { pathToFileURL } from "node:url";
import test from "ava";
import fc from "fast-check";
import { BUILT_IN_RULES } from "../../build/plugins/index.js";
import { readArguments } from "../../build/src/cli/hook-commands.js";
import { readPlainArguments } from "../../build/src/cli/plain-arguments.js";
import { ROOT, UNFORMATTED, scratch } from "../helpers/cli.js";

const urlOf = (name) => pathToFileURL(path.join(ROOT, name));
const WHOLE = `await (await import("${urlOf("dist/src/chunks/program.js")}")).runProgram(process.argv);`;

async function runBoth(t, files, args) {
  const folder = scratch(t, { ...files, "whole.mjs": WHOLE });
  const outcomeOf = ({ status, stdout, stderr }) => ({ status, stdout, stderr });
  const quick = outcomeOf(await folder.run(args));
  t.deepEqual(quick, outcomeOf(await folder.exec(process.execPath, ["whole.mjs", ...args])));
  return quick;
}

/** Every example of every rule, each in a folder with its own configuration. */
async function examples() {
  const files = {};
  for (const [id, load] of Object.entries(BUILT_IN_RULES)) {
    const { invalid } = (await load()).default.examples;
    invalid.forEach(({ jcl, options, symbols, programs, scheduler, catalog }, index) => {
      const at = (name) => `${id}-${index}/${name}`;
      const rules = { [id]: options ? ["error", options] : "error" };
      const exports = catalog?.exports.map((text, number) => {
        files[at(`export${number}.lst`)] = text;
        return `export${number}.lst`;
      });
      files[at("A.jcl")] = jcl;
      files[at(".jcltidyrc.json")] = JSON.stringify({
        ...{ rules, symbols, programs, scheduler },
        catalog: catalog && { ...catalog, exports: undefined, files: exports },
      });
    });
  }
  return files;
}

test("both builds find the same in the examples of every rule", async (t) => {
  const { status, stdout, stderr } = await runBoth(t, await examples(), ["check"]);
  t.is(status, 1, stderr);
  const lazy = ["invalid-sort-statement", "missing-data-set", "scheduler-overflow", "cond-to-if"];
  for (const id of lazy) t.regex(stdout, new RegExp(`\\[${id}]`));
});

test("both builds format those examples alike", async (t) => {
  const { stdout } = await runBoth(t, await examples(), ["format", "--diff", "--list-kept"]);
  t.regex(stdout, /^\+\/\//m);
});

for (const args of [["--nonsense"], ["--help"], ["--version"], ["--config"], ["NONE.jcl"]]) {
  test(`both builds answer check ${args.join(" ")} alike, and once`, async (t) => {
    const { stdout, stderr } = await runBoth(t, { "A.jcl": UNFORMATTED }, ["check", ...args]);
    t.not(stdout + stderr, "");
  });
}

test("a plugin's rule runs with the API that it imports, and nothing is said twice", async (t) => {
  const rule = `import { defineRule, edit } from "${urlOf("dist/src/api.js")}";
export default defineRule({
  id: "no-tally", description: "No TALLY.", fixable: true,
  create: (context) => ({
    EXEC(node) { context.report({ node, message: "Old.", fix: edit.set(node, "PGM", "A B") }); },
  }),
});`;
  const files = {
    "A.jcl": UNFORMATTED,
    "rule.mjs": rule,
    ".jcltidyrc.yaml": "plugins: [./rule.mjs]\nrules: {no-tally: error}\n",
  };
  const { stdout, stderr } = await runBoth(t, files, ["check", "A.jcl", "NONE.jcl"]);
  t.regex(stdout, /Old\. Not changed: /);
  t.is(stderr.match(/NONE\.jcl/g).length, 1);
});

test("short output and long output keep their order", async (t) => {
  const names = Array.from({ length: 300 }, (_, index) => `A-LONG-FOLDER/M${1000 + index}.jcl`);
  const folder = scratch(t, Object.fromEntries(names.map((name) => [name, UNFORMATTED])));
  const { stdout } = await folder.run(["format", "--check"]);
  t.is(stdout, `${names.join("\n")}\n`);
});

test("plain arguments are read as Commander reads them", (t) => {
  const words = ["--check", "--staged", "--ignore-unknown", "--", "A.jcl", "", "-", "--diff", "-x"];
  let plainOnes = 0;
  fc.assert(
    fc.property(
      fc.constantFrom("format", "check"),
      fc.array(fc.constantFrom(...words), { maxLength: 5 }),
      (command, args) => {
        const plain = readPlainArguments(command, args);
        if (!plain) return;
        plainOnes++;
        t.deepEqual(plain, readArguments(command, args));
      },
    ),
    { seed: 1, numRuns: 500 },
  );
  t.true(plainOnes > 100);
});
