import fs from "node:fs";
import test from "ava";
import { repository } from "../helpers/cli.js";
import { job, member, project } from "../helpers/project.js";

const PROMOTE = { id: "promote", dataset: { from: "TEST", to: "PROD" } };
const READS = job("//S EXEC PGM=X", "//IN DD DSN=TEST.A,DISP=SHR,UNIT=SYSDA");
/** Its continuation resumes too late, so no rewrite may touch it. */
const BROKEN = ["//BAD DD DSN=TEST.A,", "//                  DISP=SHR"];

for (const [title, settings, flags, rule] of [
  ["an unknown keyword", {}, ["--find", "DISP=", "--replace", "DSIP="], "unknown-keyword"],
  ["lower case", {}, ["--find", "UNIT=SYSDA", "--replace", "unit=sysda"], "lower-case"],
  [
    "a keyword of another statement",
    { rewrites: [{ id: "r", statement: "JOB", set: { ACCT: 9 } }] },
    [],
    "unknown-keyword",
  ],
  [
    "an error of a rule that is off",
    { rules: { "invalid-value": "off" } },
    ["--find", "SHR", "--replace", "SHT"],
    "invalid-value",
  ],
]) {
  test(`a change that adds ${title} is held back, and --force writes it`, async (t) => {
    const folder = project(t, settings, { "A.jcl": READS });
    const { status, stdout, stderr } = await folder.run(["fix", ...flags]);
    t.is(status, 1);
    t.regex(
      stdout,
      /^held back: \S+ is not made in A\.jcl \(1 change\), since it would break this member:\n/,
    );
    t.true(stdout.includes(`[${rule}]`));
    t.regex(stderr, /1 held back\.\nCorrect the cause .* --force/);
    t.deepEqual(folder.changed(), []);
    await folder.run(["fix", "--force", ...flags]);
    t.deepEqual(folder.changed(), ["A.jcl"]);
  });
}

test("a JOB card before every step is held back", async (t) => {
  const rewrites = [{ id: "r", statement: "EXEC", insert: { at: "before", jcl: "//N JOB" } }];
  const folder = project(t, { rewrites }, { "A.jcl": job("//A EXEC PGM=X", "//B EXEC PGM=Y") });
  t.is((await folder.run(["fix"])).status, 1);
  t.deepEqual(folder.changed(), []);
});

test("an error that was there stops nothing, though the change moves and rewords it", async (t) => {
  const rewrites = [
    PROMOTE,
    { id: "r", statement: "JOB", insert: { at: "after", jcl: "//* NEW" } },
  ];
  const folder = project(
    t,
    { rewrites },
    { "A.jcl": job("//S EXEC PGM=X", "//IN DD DSN=TEST.MUCHTOOLONG,DISP=SHR") },
  );
  await folder.run(["fix"]);
  t.regex(folder.read("A.jcl"), /NEW\n.*\n.*PROD\.MUCHTOOLONG/);
});

test("rewrites are judged together, and only the one at fault is held back", async (t) => {
  const where = { name: "B" };
  const rewrites = [
    { id: "open", statement: "EXEC", where, insert: { at: "before", jcl: "// IF RC = 0 THEN" } },
    { id: "bad", statement: "EXEC", where, set: { REGION: "4X" } },
    { id: "close", statement: "EXEC", where, insert: { at: "step-end", jcl: "// ENDIF" } },
  ];
  const folder = project(t, { rewrites }, { "A.jcl": job("//A EXEC PGM=X", "//B EXEC PGM=Y") });
  const { stdout } = await folder.run(["fix"]);
  t.regex(folder.read("A.jcl"), /THEN\n\/\/B EXEC PGM=Y\n.*ENDIF\n$/);
  t.deepEqual(stdout.match(/(?<=^held back: )\S+/gm), ["bad"]);
});

test("one refused match holds the rewrite back in its member, and in no other", async (t) => {
  const rewrites = [PROMOTE, { id: "class", statement: "JOB", set: { CLASS: "A" } }];
  const folder = project(t, { rewrites }, { "A.jcl": READS + member(...BROKEN), "B.jcl": READS });
  const { status, stdout } = await folder.run(["fix"]);
  t.is(status, 1);
  t.regex(
    stdout,
    /held back: promote is not made in A\.jcl \(1 change\), since a match was refused:\n {2}A\.jcl:4:.*Not changed/,
  );
  t.is(folder.read("A.jcl"), READS.replace("JOB", "JOB CLASS=A") + member(...BROKEN));
  t.regex(folder.read("B.jcl"), /PROD\.A/);
});

const SHARED = {
  "lib/P.proc": member("//P PROC", "//GO EXEC PGM=X", "//OUT DD DSN=TEST.A,DISP=OLD"),
  "jobs/A.jcl": job("//S EXEC P", "//T EXEC PGM=Y", ...BROKEN),
  "jobs/B.jcl": job("//S EXEC P", "//T EXEC PGM=Y", "//IN DD DSN=TEST.A,DISP=SHR"),
  "jobs/C.jcl": job("//S EXEC P", "//T EXEC PGM=Y", "//IN DD DSN=TEST.C,DISP=SHR"),
};

test("a hold spreads to the members that share a data set with it, and stops there", async (t) => {
  const folder = project(t, { rewrites: [PROMOTE] }, SHARED);
  const { status, stdout } = await folder.run(["fix"]);
  t.is(status, 1);
  t.deepEqual(folder.changed(), ["jobs/C.jcl"]);
  t.regex(
    stdout,
    /in lib\/P\.proc \(1 change\), since it would break jobs\/A\.jcl:\n.*TEST\.A stays as it is here, and becomes PROD\.A/,
  );
  t.regex(stdout, /is not made in jobs\/B\.jcl/);
});

test("a file that cannot be written holds back the rest of its job", async (t) => {
  const files = { ...SHARED };
  delete files["jobs/A.jcl"];
  const folder = project(t, { rewrites: [PROMOTE] }, files);
  fs.chmodSync(folder.path("lib/P.proc"), 0o444);
  const { status, stderr } = await folder.run(["fix"]);
  t.is(status, 2);
  t.regex(stderr, /lib\/P\.proc: The file is read-only/);
  t.deepEqual(folder.changed(), ["jobs/C.jcl"]);
});

test("a split that the user's paths cause is written, with a warning", async (t) => {
  const folder = project(t, { rewrites: [PROMOTE] }, SHARED);
  const { status, stdout } = await folder.run(["fix", "jobs/B.jcl"]);
  t.is(status, 0);
  t.regex(stdout, /lib\/P\.proc:3:10: warning: TEST\.A stays as it is here, .*\[whole-job\]/);
  t.deepEqual(folder.changed(), ["jobs/B.jcl"]);
});

test("callers count though they were not named, through nesting and from any folder", async (t) => {
  const files = {
    "lib/P.proc": member("//P PROC", "//GO EXEC PGM=X"),
    "lib/Q.proc": member("//Q PROC", "//IN EXEC P,PARM.GO=1"),
    "lib/CALL.jcl": member("//S EXEC P", "//GO.IN DD DUMMY"),
    "far/away/A.txt": job("// INCLUDE MEMBER=CALL"),
  };
  const rewrites = [
    { id: "r", statement: "EXEC", replace: { find: "GO", with: "RUN", in: ["name"] } },
  ];
  const folder = project(t, { rewrites }, files, repository);
  const { status, stdout } = await folder.run(["fix", "P.proc"], { cwd: "lib" });
  t.is(status, 1);
  t.regex(stdout, /r is not made in P\.proc .*\n.*\[unknown-override-step\]/);
  fs.rmSync(folder.path("lib/Q.proc"));
  folder.write({
    "lib/CALL.jcl": member("//S EXEC P"),
    "far/away/A.txt": job("// INCLUDE MEMBER=CALL", "//GO.IN DD DUMMY"),
  });
  t.regex((await folder.run(["fix", "lib/P.proc"])).stdout, /it would break far\/away\/A\.txt/);
  t.is(folder.read("lib/P.proc"), files["lib/P.proc"]);
});

test("a procedure and its callers change together, or not at all", async (t) => {
  const files = {
    "lib/P.proc": member("//P PROC OLD=1", "//GO EXEC PGM=X,PARM=&OLD"),
    "A.jcl": job("//S EXEC P,OLD=2"),
    "B.jcl": job("//S EXEC P,OLD=3"),
  };
  const folder = project(t, {}, files);
  const flags = ["fix", "--find", "OLD", "--replace", "NEW"];
  t.is((await folder.run([...flags, "lib", "A.jcl"])).status, 1);
  t.deepEqual(folder.changed(), []);
  t.is((await folder.run(flags)).status, 0);
  t.deepEqual(folder.changed(), Object.keys(files));
});

test("a call keeps its in-stream procedure, and a symbol its value", async (t) => {
  const files = {
    "A.jcl": job(
      "// SET HLQ=A",
      "//RPT PROC",
      "//GO EXEC PGM=X",
      "//IN DD DSN=&HLQ..B,DISP=SHR",
      "// PEND",
      "//S EXEC RPT",
    ),
  };
  const folder = project(t, { libraries: [] }, files);
  t.regex(
    (await folder.run(["fix", "--find", "RPT", "--replace", "RPT2"])).stdout,
    /This calls RPT2, but the in-stream procedure is RPT/,
  );
  t.regex(
    (await folder.run(["fix", "--find", "HLQ=", "--replace", "Q="])).stdout,
    /&HLQ has lost its value/,
  );
  t.deepEqual(folder.changed(), []);
});

test("cards in a member change with the job, and stay if another job that reads them stays", async (t) => {
  const deletes = [
    "//DEL EXEC PGM=IDCAMS",
    "//SYSPRINT DD SYSOUT=*",
    "//SYSIN DD DSN=PAY.CNTL(DEL),DISP=SHR",
    "//T EXEC PGM=X",
  ];
  const files = {
    "cntl/DEL": "  DELETE TEST.A\r\n",
    "A.jcl": job(...deletes, "//OUT DD DSN=TEST.A,DISP=(,CATLG)"),
  };
  const settings = { libraries: [{ dataset: "PAY.CNTL", path: "cntl" }], rewrites: [PROMOTE] };
  const whole = project(t, settings, files);
  t.is((await whole.run(["fix", "A.jcl"])).status, 0);
  t.is(whole.read("cntl/DEL"), "  DELETE PROD.A\r\n");
  t.deepEqual(whole.changed(), Object.keys(files));

  const held = project(t, settings, { ...files, "B.jcl": job(...deletes, ...BROKEN) });
  t.is((await held.run(["fix"])).status, 1);
  t.deepEqual(held.changed(), []);
});

test("--diff shows what the gate lets through", async (t) => {
  const folder = project(t, { rewrites: [PROMOTE] }, SHARED);
  const { stdout, stderr } = await folder.run(["fix", "--diff"]);
  t.deepEqual(stdout.match(/^\+\+\+ .*/gm), ["+++ b/jobs/C.jcl"]);
  t.regex(stderr, /held back: promote is not made in lib\/P\.proc/);
});

test("a staged procedure is judged as it is staged", async (t) => {
  const folder = project(t, {}, { "A.jcl": job("//S EXEC P,OLD=2"), "lib/P.proc": "" }, repository);
  folder.write({ "lib/P.proc": member("//P PROC OLD=1", "//GO EXEC PGM=X,PARM=&OLD") });
  folder.git("add", "lib");
  folder.write({ "lib/P.proc": member("//GO EXEC PGM=X") });
  const { status, stdout } = await folder.run([
    "fix",
    "--staged",
    "--find",
    "OLD",
    "--replace",
    "NEW",
  ]);
  t.is(status, 1);
  t.regex(stdout, /it would break A\.jcl/);
});

test("an interrupted run says what is done, and the next one finishes", async (t) => {
  const files = Object.fromEntries(
    Array.from({ length: 400 }, (_, index) => [`M${index}.jcl`, READS]),
  );
  const folder = project(t, { rewrites: [PROMOTE] }, files);
  const onSpawn = (child) => child.stdout.once("data", () => child.kill("SIGINT"));
  const { stdout, stderr } = await folder.run(["fix"], { onSpawn });
  const done = stdout.trim().split("\n");
  t.deepEqual(folder.changed().sort(), done.sort());
  // On a fast disk, the run may end before the signal arrives.
  if (done.length < 400)
    t.true(stderr.includes(`Interrupted. ${done.length} of 400 members were written`));
  folder.write({ ".jcltidy-4194305-1.tmp": "" });
  t.is((await folder.run(["fix"])).status, 0);
  t.is(folder.changed().length, 400);
  t.is(folder.list().length, 401);
});

test("a reference that a change cuts is held back, though a check would only warn", async (t) => {
  const files = {
    "A.jcl": job("//S EXEC PGM=X", "//IN DD DDNAME=CARDS", "//CARDS DD DSN=A,DISP=SHR"),
  };
  const rewrites = [
    { id: "r", statement: "DD", replace: { find: "CARDS", with: "DECK", in: ["name"] } },
  ];
  const folder = project(t, { rewrites }, files);
  t.regex((await folder.run(["fix"])).stdout, /held back[^]*DDNAME names CARDS/);
  t.deepEqual(folder.changed(), []);
});

test("a name that stays behind is sought in commands and data, not in literals or comments", async (t) => {
  const rewrites = [
    { id: "r", statement: "DD", where: { parameters: { DSN: "TEST.A" } }, set: { DSN: "PROD.A" } },
  ];
  const reading = (program, card) =>
    job(`//S EXEC PGM=${program}`, "//IN DD DSN=TEST.A,DISP=SHR", "//SYSIN DD *", card);
  const folder = project(
    t,
    { rewrites },
    {
      "COMMAND.jcl": reading("IDCAMS", " DELETE TEST.A"),
      "COMMENT.jcl": reading("IDCAMS", " DELETE TEST.B /* NOT TEST.A */"),
      "DATA.jcl": reading("TALLY", " INPUT=TEST.A"),
      "LITERAL.jcl": reading("SORT", " INCLUDE COND=(1,6,CH,EQ,C'TEST.A')"),
    },
  );
  const { stderr } = await folder.run(["fix", "--diff"]);
  t.deepEqual(stderr.match(/^\w+(?=\.jcl.*stays as it is here)/gm), ["COMMAND", "DATA"]);
});

const IN_STREAM = job("//INP PROC", "//A EXEC PGM=X", "// PEND", "//S1 EXEC EXTA", "//S2 EXEC INP");
const RENAME_PROC = {
  id: "r",
  statement: "PROC",
  replace: { find: "INP", with: "INQ", in: "name" },
};

for (const [title, text, others] of [
  [
    "another unknown call goes",
    IN_STREAM,
    [{ statement: "EXEC", where: { name: "S1" }, delete: true }],
  ],
  ["another unknown call is renamed", IN_STREAM, [{ procedure: { from: "EXTA", to: "EXTB" } }]],
  ["another job calls an unknown one of its name", `${IN_STREAM}//K JOB\n//S EXEC INP\n`, []],
]) {
  test(`a call keeps its in-stream procedure, though ${title}`, async (t) => {
    const rewrites = [RENAME_PROC, ...others.map((other) => ({ id: "other", ...other }))];
    const folder = project(t, { rewrites }, { "A.jcl": text });
    const { stdout } = await folder.run(["fix"]);
    t.regex(stdout, /held back: r [^]*This calls INP, but the in-stream procedure is INQ/);
    t.regex(folder.read("A.jcl"), /INP PROC/);
  });
}

test("a symbol keeps its value, though another job lacks one of the new name", async (t) => {
  const rewrites = [{ id: "r", statement: "DD", replace: { find: "HLQ", with: "HLX" } }];
  const first = job("// SET HLQ=A", "//S EXEC PGM=X,PARM=&HLQ", "//IN DD DSN=&HLQ..B,DISP=SHR");
  const text = `${first}//K JOB\n//S EXEC PGM=X,PARM=&HLX\n`;
  const folder = project(t, { rewrites }, { "A.jcl": text });
  t.regex((await folder.run(["fix"])).stdout, /held back: r [^]*&HLX has no value/);
  t.deepEqual(folder.changed(), []);
});

test("a warning on a card does not hide an error on it", async (t) => {
  const text = job(
    "//*%OPC SCAN",
    "//*%OPC SETVAR TX=('TEST')",
    "//S EXEC PGM=X",
    "//A DD DSN=TEST.A,DISP=SHR",
    "//B DD DSN=TEST.B,DISP=SHR",
    "//SYSIN DD *",
    " TEST.A &TX..B",
  );
  const folder = project(t, { rewrites: [PROMOTE] }, { "A.jcl": text });
  t.regex((await folder.run(["fix"])).stdout, /held back: promote [^]*TEST\.B stays as it is/);
  t.deepEqual(folder.changed(), []);
});

test("--force does not hide a caller from --impact", async (t) => {
  const folder = project(
    t,
    { libraries: ["lib"], rewrites: [PROMOTE] },
    {
      "lib/P.proc": member("//P PROC", "//S EXEC PGM=X", "//IN DD DSN=TEST.A,DISP=SHR"),
      "A.jcl": job("//S EXEC P"),
    },
  );
  const forced = await folder.run(["fix", "--impact", "--force"]);
  t.regex(forced.stdout, /A\.jcl[^]*PROD\.A/);
  t.is(forced.stdout, (await folder.run(["fix", "--impact"])).stdout);
});
