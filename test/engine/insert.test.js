import test from "ava";
import { checkMember, fixMember } from "../../build/src/engine/process-member.js";
import { cards, refuses, rewrites, runOf } from "../helpers/rules.js";

const insert = (statement, at, jcl, where) => ({ statement, where, insert: { at, jcl } });
const DUMP = insert("EXEC", "step-end", "//SYSUDUMP DD SYSOUT=*");

test(
  "step-end is behind the data, and before the next step's comments",
  rewrites,
  DUMP,
  cards`
//S1 EXEC PGM=A
//IN DD DATA
//S9 EXEC PGM=DATA
/*
//* ABOUT S2
//S2 EXEC PGM=B
//SYSUDUMP DD DUMMY
// IF RC=0 THEN
//S3 EXEC PGM=C
//IN DD *
 DATA
// ENDIF`,
  cards`
//S1 EXEC PGM=A
//IN DD DATA
//S9 EXEC PGM=DATA
/*
//SYSUDUMP DD SYSOUT=*
//* ABOUT S2
//S2 EXEC PGM=B
//SYSUDUMP DD DUMMY
// IF RC=0 THEN
//S3 EXEC PGM=C
//IN DD *
 DATA
//SYSUDUMP DD SYSOUT=*
// ENDIF`,
);

test(
  "a missing last line end stays missing",
  rewrites,
  DUMP,
  "//* A\n//S1 EXEC PGM=A",
  "//* A\n//S1 EXEC PGM=A\n//SYSUDUMP DD SYSOUT=*",
);
test(
  "0x1A stays last",
  rewrites,
  DUMP,
  "//S1 EXEC PGM=A\n\x1a",
  "//S1 EXEC PGM=A\n//SYSUDUMP DD SYSOUT=*\n\x1a",
);
test(
  "data that is never closed takes no insertion",
  refuses,
  DUMP,
  "//S1 EXEC PGM=A\n//IN DD DATA\n X\n",
  /read differently/,
);
test("an open statement takes no insertion", refuses, DUMP, "//S1 EXEC PGM=A,\n", /not complete/);

test(
  "an INCLUDE may continue the last concatenation",
  rewrites,
  DUMP,
  "//S1 EXEC PGM=A\n//LIB DD DSN=A\n// INCLUDE MEMBER=MORE\n",
  "//S1 EXEC PGM=A\n//SYSUDUMP DD SYSOUT=*\n//LIB DD DSN=A\n// INCLUDE MEMBER=MORE\n",
);

const LIBS = "//LIB DD DSN=A\n//    DD DSN=B\n//    DD DSN=C\n";
const B = { parameters: { DSN: "B" } };
test(
  "after is behind the concatenation",
  rewrites,
  insert("DD", "after", "//X DD DUMMY", B),
  LIBS,
  `${LIBS}//X        DD DUMMY\n`,
);
test(
  "before is ahead of it",
  rewrites,
  insert("DD", "before", "//X DD DUMMY", B),
  LIBS,
  `//X        DD DUMMY\n${LIBS}`,
);
test(
  "a library is added to a concatenation once",
  rewrites,
  insert("DD", "after", "// DD DSN=D", { name: "LIB" }),
  LIBS,
  `${LIBS}//         DD DSN=D\n`,
);
for (const at of ["before", "after"]) {
  const written = "//LIB DD DSN=A\n//    DD DISP=(SHR,KEEP),DSNAME=D\n";
  test(
    `a library that is there in another spelling is not added ${at}`,
    rewrites,
    insert("DD", at, "// DD DSN=D,DISP=SHR", { name: "LIB" }),
    `${written}//LIB DD DSN=A\n`,
    at === "after"
      ? `${written}//LIB DD DSN=A\n//         DD DSN=D,DISP=SHR\n`
      : `${written}//LIB      DD DSN=D,DISP=SHR\n// DD DSN=A\n`,
  );
}
test(
  "the same name on another volume is another library",
  rewrites,
  insert("DD", "after", "// DD DSN=A,VOL=SER=NEW", { name: "LIB" }),
  "//LIB DD DSN=A,VOL=SER=OLD\n",
  "//LIB DD DSN=A,VOL=SER=OLD\n//         DD DSN=A,VOL=SER=NEW\n",
);

test(
  "a step does not take another's DDs",
  rewrites,
  insert("EXEC", "after", "//{step}X EXEC PGM=B", { program: "A" }),
  "//S1 EXEC PGM=A\n//IN DD DUMMY\n",
  "//S1 EXEC PGM=A\n//IN DD DUMMY\n//S1X      EXEC PGM=B\n",
);
test(
  "a step inside a step is refused",
  refuses,
  insert("DD", "before", "//X EXEC PGM=B"),
  "//S1 EXEC PGM=A\n//IN DD DUMMY\n",
  /split a step/,
);

test(
  "job-end is before the null statement, in each job that lacks it",
  rewrites,
  insert("JOB", "job-end", "//END EXEC PGM=Z,PARM={job}"),
  cards`
//A JOB
//S EXEC PGM=A
//
//B JOB
//END EXEC PGM=Y
//S EXEC PGM=A
//C JOB
//S EXEC PGM=A`,
  cards`
//A JOB
//S EXEC PGM=A
//END      EXEC PGM=Z,PARM=A
//
//B JOB
//END EXEC PGM=Y
//S EXEC PGM=A
//C JOB
//S EXEC PGM=A
//END      EXEC PGM=Z,PARM=C`,
);

test(
  "a header and a JCLLIB follow the whole JOB statement, once",
  rewrites,
  [insert("JOB", "after", "//* OWNER OF {member}"), insert("JOB", "after", "// JCLLIB ORDER=A")],
  cards`
//A JOB 1,
//  CLASS=A
/*JOBPARM LINES=4
//S EXEC PGM=A`,
  cards`
//A JOB 1,
//  CLASS=A
//* OWNER OF PAYDAY
/*JOBPARM LINES=4
//         JCLLIB ORDER=A
//S EXEC PGM=A`,
);

test(
  "new text follows the layout options and directives, however long it is",
  rewrites,
  insert(
    "EXEC",
    "after",
    "//OUT DD DSN=PAYROLL.MASTER.CURRENT,DISP=(NEW,CATLG,DELETE),SPACE=(CYL,(5,5),RLSE),UNIT=SYSDA",
  ),
  cards`
//* jcltidy-layout pack=2
//S EXEC PGM=A`,
  cards`
//* jcltidy-layout pack=2
//S EXEC PGM=A
//OUT   DD DSN=PAYROLL.MASTER.CURRENT,DISP=(NEW,CATLG,DELETE),
//   SPACE=(CYL,(5,5),RLSE),UNIT=SYSDA`,
  { jclOperationColumn: 9, jclContinuationColumn: 6 },
);

test(
  "nothing comes between prettier-ignore and its statement",
  rewrites,
  insert("EXEC", "before", "// SET A=1"),
  "//* prettier-ignore\n//S EXEC PGM=A\n",
  "//         SET A=1\n//* prettier-ignore\n//S EXEC PGM=A\n",
);

test(
  "nor between a suppression comment and its statement",
  rewrites,
  insert("EXEC", "before", "// SET A=1"),
  "//* jcltidy-disable-next other\n//S EXEC PGM=A\n",
  "//         SET A=1\n//* jcltidy-disable-next other\n//S EXEC PGM=A\n",
);

const FRONT = insert("DD", "before", "// DD DSN=FIX.LOAD,DISP=SHR", { name: "STEPLIB" });

test(
  "a DD with no name goes to the front of a concatenation, and takes its name",
  rewrites,
  FRONT,
  cards`
//S1       EXEC PGM=A
//OUT      DD SYSOUT=*
//STEPLIB  DD DSN=PAY.LOAD,DISP=SHR   OURS
//         DD DSN=SYS.LOAD,DISP=SHR
//S2       EXEC PGM=A
//STEPLIB  DD DSN=PAY.LOAD,DISP=SHR
//         DD DSN=FIX.LOAD,DISP=SHR`,
  cards`
//S1       EXEC PGM=A
//OUT      DD SYSOUT=*
//STEPLIB  DD DSN=FIX.LOAD,DISP=SHR
//         DD DSN=PAY.LOAD,DISP=SHR   OURS
//         DD DSN=SYS.LOAD,DISP=SHR
//S2       EXEC PGM=A
//STEPLIB  DD DSN=PAY.LOAD,DISP=SHR
//         DD DSN=FIX.LOAD,DISP=SHR`,
);

for (const at of ["before", "after", "step-end"]) {
  test(
    `a DD with no name joins no concatenation by chance: ${at} EXEC`,
    refuses,
    insert("EXEC", at, "// DD DSN=A,DISP=SHR"),
    "//S1 EXEC PGM=A\n//OUT DD SYSOUT=*\n",
    /before or after the DD that it is to join/,
  );
}

test(
  "of several DDs, those that are missing go in",
  rewrites,
  insert("EXEC", "step-end", "//A DD *\n ONE\n// DD DUMMY\n//* FOR B\n//B DD DUMMY"),
  cards`
//S1       EXEC PGM=A
//A        DD SYSOUT=*
//S2       EXEC PGM=A
//B        DD SYSOUT=*`,
  cards`
//S1       EXEC PGM=A
//A        DD SYSOUT=*
//* FOR B
//B        DD DUMMY
//S2       EXEC PGM=A
//B        DD SYSOUT=*
//A        DD *
 ONE
//         DD DUMMY`,
);

const OVERRIDDEN = "//S1 EXEC P\n//GO.SYSUDUMP DD DUMMY\n";
test("an override counts as the DD of its name", rewrites, DUMP, OVERRIDDEN, OVERRIDDEN);

test(
  "a null statement leaves PRIORITY with the next job, and EOF last",
  rewrites,
  insert("JOB", "job-end", "//"),
  "//A JOB\n//S EXEC P\n/*ROUTE PRINT R1\n/*PRIORITY 5\n//B JOB\n//S EXEC P\n//* END\n/*EOF\n",
  "//A JOB\n//S EXEC P\n/*ROUTE PRINT R1\n//\n/*PRIORITY 5\n//B JOB\n//S EXEC P\n//* END\n//\n/*EOF\n",
);
test(
  "nothing comes between PRIORITY and JOB",
  rewrites,
  insert("JOB", "before", "//* OURS"),
  "/*PRIORITY 5\n//B JOB\n",
  "//* OURS\n/*PRIORITY 5\n//B JOB\n",
);

test("each DD of a huge step finds what is there at its other end", (t) => {
  const member = `//S1 EXEC PGM=A\n//SYSUDUMP DD DUMMY\n${"//D DD DUMMY\n".repeat(20_000)}`;
  const rule = insert("DD", "after", "//SYSUDUMP DD SYSOUT=*");
  t.like(fixMember(member, runOf(rule), true), { fixCount: 0, findings: [] });
});

test("one insertion is one finding, however many statements lead to it", (t) => {
  const member = "//J JOB\n//S1 EXEC PGM=A\n//A DD DUMMY\n//S2 EXEC PGM=A\n//B DD DUMMY\n";
  const lines = (at, jcl) =>
    checkMember(member, runOf(insert(undefined, at, jcl, { program: "A" }))).findings.map(
      ({ line }) => line,
    );
  t.deepEqual(lines("step-end", "//C DD DUMMY"), [2, 4]);
  t.deepEqual(lines("job-end", "//LAST EXEC PGM=B"), [2]);
  t.deepEqual(lines("job-end", "//X{step} EXEC PGM=B"), [2, 4]);
});

test("a library that a symbol names is there already, unless a caller may make it another", (t) => {
  const count = (at, member) =>
    fixMember(member, runOf(insert("DD", at, "// DD DSN=PAY.COMMON", { name: "LIB" })), true)
      .fixCount;
  const step = "//S EXEC PGM=A\n//LIB DD DSN=A\n// DD DSN=&HLQ..COMMON\n";
  const inStream = `//J JOB\n//P PROC HLQ=PAY\n${step}// PEND\n//C1 EXEC P\n`;
  for (const at of ["after", "before"]) {
    t.is(count(at, `//J JOB\n// SET HLQ=PAY\n${step}`), 0);
    t.is(count(at, inStream), 0);
    t.is(count(at, `//J JOB\n// SET HLQ=TAX\n${step}`), 1);
    t.is(count(at, `//J JOB\n// SET HLQ=PAY\n${step.replace("COMMON", "COMMON,VOL=SER=A")}`), 1);
    t.is(count(at, `${inStream}//C2 EXEC P,HLQ=TAX\n`), 1);
    t.is(count(at, `//P PROC HLQ=PAY\n${step}`), 1);
  }
});
