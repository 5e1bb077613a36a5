import test from "ava";
import { MAIN, scratch } from "../helpers/cli.js";

const CONFIG = `extends: []
standards:
  - { id: class, statement: JOB, require: { CLASS: A } }
  - { id: unit, statement: DD, forbid: UNIT, severity: warning }
`;
const CLEAN = "//J JOB 1,CLASS=A\n//S EXEC PGM=A\n";
const WARNED = `${CLEAN}//IN DD UNIT=X\n`;
const library = (t, files) => scratch(t, { ".jcltidyrc.yaml": CONFIG, ...files });

test("the text report shows the card, with the range underlined", async (t) => {
  const { status, stdout, stderr } = await library(t, {
    "a.jcl": "//J JOB 1,CLASS=B\n",
    "z.jcl": CLEAN,
  }).run(["check"]);
  t.is(
    stdout,
    "a.jcl:1:11: error: Found CLASS=B; expected A. [class]\n    1 | //J JOB 1,CLASS=B\n      |           ^^^^^^^\n",
  );
  t.is(stderr, "2 members checked: 1 error.\n");
  t.is(status, 1);
});

test("warnings fail a run only beyond --max-warnings", async (t) => {
  const folder = library(t, { "a.jcl": WARNED });
  const statusOf = async (...args) => (await folder.run(["check", ...args])).status;
  t.deepEqual(
    [
      await statusOf(),
      await statusOf("--max-warnings", "1"),
      await statusOf("--max-warnings", "0"),
      await statusOf("--max-warnings", "x"),
    ],
    [0, 0, 1, 2],
  );
});

test("the JSON report has the promised shape, and a path that matches nothing is the worst result", async (t) => {
  const { status, stdout } = await library(t, { "a.jcl": WARNED, "b.jcl": CLEAN }).run([
    "check",
    "--reporter",
    "json",
    ".",
    "none",
  ]);
  const message = {
    ruleId: "unit",
    severity: "warning",
    message: "UNIT is not allowed.",
    line: 3,
    column: 9,
    endLine: 3,
    endColumn: 15,
    related: [],
    fixable: false,
  };
  t.deepEqual(JSON.parse(stdout), [
    { path: "a.jcl", messages: [message] },
    { path: "b.jcl", messages: [] },
  ]);
  t.is(status, 2);
});

test("a baseline fails only new findings, through formatting and moved lines", async (t) => {
  const folder = library(t, { "lib/a.jcl": WARNED, "lib/b.jcl": "//K JOB 1\n" });
  const check = (...args) =>
    folder.run(["check", "--max-warnings", "0", "--baseline", "known.json", ...args]);
  t.regex((await check()).stderr, /does not exist/);
  t.is((await check("--update-baseline")).status, 0);
  t.deepEqual(JSON.parse(folder.read("known.json")), {
    version: 1,
    members: {
      "lib/a.jcl": { unit: { "S EXEC: IN DD": 1 } },
      "lib/b.jcl": { class: { "K JOB": 1 } },
    },
  });
  await folder.run(["format"]);
  t.is((await folder.run(["check", "--baseline", "../known.json"], { cwd: "lib" })).status, 0);

  folder.write({ "lib/a.jcl": `${CLEAN}//NEW DD UNIT=Y\n//IN DD UNIT=X\n` });
  const { status, stdout } = await check();
  t.is(status, 1);
  t.deepEqual(stdout.match(/^lib.*?:\d+/gm), ["lib/a.jcl:3"]);
  await check("--update-baseline", "lib/a.jcl");
  t.is((await check()).status, 0, "the other member's entry is kept");
});

for (const [content, message] of [
  ["{", /not a jcltidy baseline/],
  ["{}", /no version/],
  ['{"version":2}', /has version 2/],
  ['{"version":1,"members":{"a":[]}}', /expected an object/],
]) {
  test(`the baseline ${content} is refused, and not overwritten`, async (t) => {
    const folder = library(t, { "a.jcl": WARNED, "known.json": content });
    const { status, stderr } = await folder.run([
      "check",
      "--baseline",
      "known.json",
      "--update-baseline",
    ]);
    t.is(status, 2);
    t.regex(stderr, message);
    t.is(folder.read("known.json"), content);
  });
}

test("a coded rule sets the exit code", async (t) => {
  const folder = scratch(t, {
    ".jcltidyrc.yaml": "extends: []\nplugins: [./stop.mjs]\nrules: { stop: info }",
    "stop.mjs":
      'export const stop = { id: "stop", description: "Stops.", create: (context) => ({ JOB: () => context.setExitCode(8) }) };',
    "a.jcl": CLEAN,
  });
  t.is((await folder.run(["check"])).status, 8);
});

test("rules lists levels, explains one rule, and names the nearest", async (t) => {
  const folder = library(t, {});
  t.regex((await folder.run(["rules", "cla*"])).stdout, /^class +error +Requires CLASS\.$/m);
  t.regex(
    (await folder.run(["rules", "no-region-zero"])).stdout,
    /^no-region-zero \(off, fixable\)[^]+REGION=0M/,
  );
  t.like(await folder.run(["rules", "klass"]), {
    status: 2,
    stderr: 'error: No rule matches "klass". Did you mean "class"?\n',
  });
});

test("a message keeps a path that only begins with the finding's own", async (t) => {
  const folder = scratch(t, {
    ".jcltidyrc.yaml": "libraries: [lib]",
    "lib/PA": "//G EXEC PGM=Y\n// INCLUDE MEMBER=PAY\n//IN DD DUMMY\n//A DD DUMMY\n//A DD DUMMY\n",
    "lib/PAY": "//IN DD DSN=A,DISP=SHR\n",
    "A.jcl": "//J JOB\n//S EXEC PA\n",
  });
  const { stdout } = await folder.run(["check", "--rule", "duplicate-dd-name", "A.jcl"]);
  t.regex(stdout, /DD IN is already on line 1 of lib\/PAY;/);
  t.regex(stdout, /DD A is already on line 4;/);
});

test("a rule's page does not list the messages that its description names", async (t) => {
  const { stdout } = await scratch(t, {}).run(["rules", "invalid-idcams-command"]);
  t.regex(stdout, /Its findings name IDC/);
  t.notRegex(stdout, /^- IDC/m);
});

test("a rule that is like no other gets no guess", async (t) => {
  const { stderr } = await scratch(t, { "A.jcl": "//J JOB\n" }).run(["check", "--rule", "nope"]);
  t.is(stderr, 'error: --rule: Unknown rule "nope".\n');
});

const onUnix = process.platform === "win32" ? test.skip : test;

for (const command of ["check", "fix"]) {
  onUnix(`${command} says that the current folder is gone`, async (t) => {
    const script = 'mkdir gone && cd gone && rmdir ../gone && exec "$@"';
    const args = ["-c", script, "sh", process.execPath, MAIN, command];
    const { status, stderr } = await scratch(t).exec("sh", args);
    t.is(status, 2);
    t.regex(stderr, /^error: Cannot use the current folder: it does not exist\.\n$/);
  });
}
