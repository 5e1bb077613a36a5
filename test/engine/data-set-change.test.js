import test from "ava";
import { checkMember, fixMember } from "../../build/src/engine/process-member.js";
import { librariesOf } from "../../build/src/resolve/libraries.js";
import { cards, messagesOf, refuses, rewrites, runOf } from "../helpers/rules.js";

const PROMOTE = { dataset: { from: "TEST", to: "PROD" } };
const LIBRARY = {
  SETS: "// SET HLQ=TEST\n",
  NAMES: "//NAMES PROC ENV=\n//GO EXEC PGM=X\n//IN DD DSN=&ENV..A\n",
  MODES: "//MODES PROC ENV=\n//GO EXEC PGM=X,PARM=&ENV\n",
};
const fix = (text, rewrite = PROMOTE) =>
  fixMember(text, { ...runOf(rewrite), libraries: librariesOf(LIBRARY) }, true);

test("a symbol changes only where it goes into a name", (t) => {
  const member = (value) => cards`
//J JOB
// SET ENV=TEST,HLQ=${value},TOP=${value},LIB=&TOP..LIB,IDLE=TEST
//S EXEC PGM=X,PARM=&ENV
//A DD DSN=&HLQ..A
//B DD DSN=&LIB
//N EXEC NAMES,ENV=${value}
//M EXEC MODES,ENV=TEST
//U EXEC UNKNOWN,ENV=TEST`;
  const outcome = fix(member("TEST"));
  t.is(outcome.text, member("PROD"));
  const left = (symbol, why) =>
    `TEST also stands in the value of &${symbol}, which ${why}, and is left there.`;
  t.deepEqual(messagesOf(outcome), [
    `2:12 ${left("ENV", "goes into PARM and begins no data set name")}`,
    `2:54 ${left("IDLE", "is not known to begin a data set name")}`,
    `7:20 ${left("ENV", "goes into PARM and begins no data set name")}`,
    `8:22 ${left("ENV", "is not known to begin a data set name")}`,
  ]);
});

const CHANGED = {
  "a default": "//P PROC H=TEST\n//S EXEC PGM=X\n//A DD DSN=&H..A",
  "a default that every call overrides":
    "//J JOB\n//P PROC H=TEST\n//S EXEC PGM=X\n//A DD DSN=&H..A\n// PEND\n//C EXEC P,H=X",
  "a symbol in JCLLIB": "//J JOB\n// SET H=TEST\n// JCLLIB ORDER=(A,&H..PROCS)",
  "a symbol in an override": "//J JOB\n//S EXEC P,H=TEST\n//GO.A DD DSN=&H..A",
  "a symbol that is a whole parameter": "// SET P='DSN=TEST.A'\n//S EXEC PGM=X\n//A DD &P",
  "a name with no use in sight": "// SET LIB=TEST.LOAD",
  "a symbol in data":
    "//J JOB\n// EXPORT SYMLIST=*\n// SET H=TEST\n//S EXEC PGM=X\n//I DD *,SYMBOLS=JCLONLY\n DELETE &H..A",
};

for (const [title, text] of Object.entries(CHANGED))
  test(
    `dataset changes ${title}`,
    rewrites,
    PROMOTE,
    `${text}\n`,
    `${text.replace("TEST", "PROD")}\n`,
  );

test("a symbol that is a later qualifier is left", (t) => {
  const outcome = fix("// SET E=TEST\n//S EXEC PGM=X\n//A DD DSN=PAY.&E\n");
  t.is(outcome.fixCount, 0);
  t.regex(messagesOf(outcome).join(), /&E, which goes into DSN=PAY.TEST and begins no/);
});

test("a symbol that begins one name and stands inside another is refused", (t) => {
  const text = "// SET E=TEST\n//S EXEC PGM=X\n//A DD DSN=&E..A\n//B DD DSN=PAY.&E\n";
  refuses(t, PROMOTE, text, /&E also goes into PAY.TEST, which is not to change/);
});

test("a symbol that goes into a name and into PARM changes, with a warning", (t) => {
  const text = "// SET E=TEST\n//S EXEC PGM=X,PARM=&E\n//A DD DSN=&E..A\n";
  t.is(fix(text).text, text.replace("TEST", "PROD"));
  t.true(
    messagesOf(checkMember(text, runOf(PROMOTE))).includes(
      "1:10 &E begins a data set name, but its new value goes into PARM too.",
    ),
  );
});

test("in data, only what looks like a name changes, and the rest is reported", (t) => {
  const names = ["TEST.A", "X('TEST.A(B)')", "TEST.**", "TEST.&X", "DSN=TEST", "TEST.A,MODE=TEST"];
  const others = ["MODE=TEST", "A TEST.", "TEST(ALL)", "/u/TEST.A", "TEST.txt", "TEST.EMP_ID"];
  const member = (lines) =>
    `//I DD *\n${[...lines, ...others, "SELECT * FROM TEST.EMP"].map((line) => ` ${line}\n`).join("")}`;
  const outcome = fix(member(names), { dataset: { ...PROMOTE.dataset, in: ["data"] } });
  t.is(outcome.text, member(names.map((line) => line.replace("TEST", "PROD"))));
  t.deepEqual(
    messagesOf(outcome),
    ["7:14", "8:7", "9:4", "10:2", "11:5", "12:2", "13:2", "14:16"].map(
      (place) => `${place} TEST does not look like a data set name here, and is left.`,
    ),
  );
});

test(
  "in comments, only what looks like a name changes",
  rewrites,
  { dataset: { ...PROMOTE.dataset, in: ["comments"] } },
  "//* A TEST OF TEST.A\n//A DD DUMMY   TEST TEST.B\n",
  "//* A TEST OF PROD.A\n//A DD DUMMY   TEST PROD.B\n",
);

const TAPES = cards`
//J JOB
//S EXEC PGM=X
//A DD DSN=PAY.A,UNIT=TAPE
//B DD UNIT=AFF=A,VOL=(,RETAIN,REF=*.A)
//C DD UNIT=SYSDA
//D DD UNIT=AFF=C
//T EXEC PGM=X
//A DD UNIT=SYSDA
//E DD UNIT=AFF=A,VOL=REF=*.S.A
//F DD VOL=REF=PAY.A`;

for (const [action, rewrite] of Object.entries({
  replace: { replace: { find: "UNIT=TAPE", with: "UNIT=DISK" } },
  set: { where: { parameters: { UNIT: "TAPE" } }, set: { "UNIT.1": "DISK" } },
})) {
  test(`${action} warns of AFF and REF to a DD whose unit changes`, (t) => {
    const left = (text) =>
      `${text} is left, though the unit that it refers to changes from TAPE to DISK. Check that it still fits.`;
    t.deepEqual(messagesOf(checkMember(TAPES, runOf(rewrite))).slice(1), [
      `4:8 ${left("UNIT=AFF=A")}`,
      `4:19 ${left("VOL=REF=*.A")}`,
      `9:19 ${left("VOL=REF=*.S.A")}`,
      `10:8 ${left("VOL=REF=PAY.A")}`,
    ]);
  });
}

test(
  "a name in data that reaches column 72 is refused",
  refuses,
  { dataset: { from: "TEST.PAY", to: "PROD.PAY", in: ["data"] } },
  `//I DD *\n${"TEST.PAY.A".padStart(76)}\n`,
  /reaches column 72/,
);

test("a name whose symbol an INCLUDE member sets points to that member", (t) => {
  const text = "//J JOB\n// INCLUDE MEMBER=SETS\n//S EXEC PGM=X\n//A DD DSN=&HLQ..A\n";
  t.deepEqual(messagesOf(fix(text)), [
    "4:8 Symbols make this name TEST.A, and it changes only with SETS.",
  ]);
});

test("a name that would change again on the next run is refused, wherever it stands", (t) => {
  const shorten = { dataset: { from: "A.B", to: "A", in: ["parameters", "control", "comments"] } };
  const members = (name) => [
    `//J JOB\n//S EXEC PGM=X\n//I DD DSN=${name}\n`,
    `//J JOB\n// SET N=${name}\n//S EXEC PGM=X\n//I DD DSN=&N\n`,
    `//J JOB\n//S EXEC PGM=IDCAMS\n//SYSIN DD *\n DELETE ${name}\n`,
    `//J JOB\n//* SEE ${name}\n`,
  ];
  for (const member of members("A.B.B.C")) {
    const outcome = fix(member, shorten);
    t.is(outcome.text, member);
    t.regex(outcome.findings[0].message, /the new name would begin with A\.B too/);
  }
  t.deepEqual(
    members("A.B.BB.C").map((member) => fix(member, shorten).text),
    members("A.BB.C"),
  );
});
