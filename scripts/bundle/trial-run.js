import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** An ordinary repository, set up by `init`. */
const FILES = {
  ".prettierrc":
    '{ "jclColumnsFrom": "member", "jclPack": "wrap", "jclAlignComments": "preserve" }',
  ".jcltidyrc.yaml": "# Rules.\nextends: [recommended]\nlibraries:\n  - proclib\n",
  "proclib/PAYLIST.proc": "//PAYLIST PROC\n//LIST EXEC PGM=PAYLIST\n",
  "PAY.jcl": `//PAY JOB (77,PAY),'PAYROLL',CLASS=A,MSGCLASS=X,
//   MSGLEVEL=(1,1),NOTIFY=&SYSUID   THE OWNER
//* POST THE DAY'S HOURS
// SET HLQ=PROD
//POST EXEC PGM=PAYPOST,REGION=4M,PARM='DAILY'
//STEPLIB DD DSN=&HLQ..PAY.LOAD,DISP=SHR
//HOURS DD DSN=&HLQ..PAY.HOURS(0),DISP=SHR
//POSTED DD DSN=&HLQ..PAY.POSTED,DISP=(NEW,CATLG,DELETE),
//   UNIT=SYSDA,SPACE=(CYL,(5,5),RLSE),DCB=(RECFM=FB,LRECL=80)
//SYSPRINT DD SYSOUT=*
//SYSIN DD *
  WEEKLY
/*
// IF POST.RC = 0 THEN
//PRINT EXEC PGM=PAYPRINT,COND=(4,LT,POST)
//POSTED DD DSN=&HLQ..PAY.POSTED,DISP=SHR
// ENDIF
`,
};

/** Formats and checks a job. Gives, for each file that ran, where the functions that ran begin. */
export function functionsThatHooksCall(main) {
  const folder = fs.mkdtempSync(path.resolve(os.tmpdir(), "jcltidy-build-"));
  try {
    fs.mkdirSync(path.join(folder, "proclib"));
    for (const [name, text] of Object.entries(FILES))
      fs.writeFileSync(path.join(folder, name), text);
    const coverage = path.join(folder, "coverage");
    for (const command of ["format", "check"]) {
      const { status, stderr } = spawnSync(process.execPath, [main, command, "PAY.jcl"], {
        cwd: folder,
        env: { ...process.env, NODE_V8_COVERAGE: coverage },
        encoding: "utf8",
      });
      if (status !== 0) throw new Error(`The trial run of ${command} failed:\n${stderr}`);
    }
    return calledIn(coverage);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

function calledIn(coverage) {
  const called = new Map();
  for (const name of fs.readdirSync(coverage)) {
    const { result } = JSON.parse(fs.readFileSync(path.join(coverage, name), "utf8"));
    for (const { url, functions } of result.filter(({ url }) => url.startsWith("file:"))) {
      const file = path.basename(fileURLToPath(url));
      const starts = functions.flatMap(({ ranges: [whole] }) =>
        whole.count > 0 ? whole.startOffset : [],
      );
      called.set(file, new Set([...(called.get(file) ?? []), ...starts]));
    }
  }
  return called;
}
