// https://www.ibm.com/docs/SSLTBW_2.1.0/com.ibm.zos.v2r1.adru000/syntaxc.htm and its neighbours
import { deckOf } from "./deck.js";
import { type ModalUtility, IDCAMS_LAYOUT, readModalUtility } from "./modal-utility.js";
import type { DataSetEffect, UtilityStep } from "./model.js";
import { findOperand, valuesOf } from "./reader/operands.js";
import type { Reading } from "./reading.js";
import type { ParsedCommand } from "./syntax/commands.js";
import type { Dialect } from "./syntax/dialect.js";
import { targetOf } from "./syntax/names.js";
import {
  type Syntax,
  INPUT_DD,
  OPTIONAL,
  OUTPUT_DD,
  TEXT,
  UNCHECKED,
  nested,
  syntax,
  values,
  verbs,
} from "./syntax/table.js";

const FILTER = {
  "INCLUDE EXCLUDE": values("pattern", 1, 255),
  BY: TEXT,
  "FILTERDD/FDD": INPUT_DD,
};

const KEYWORDS = {
  "DATASET/DS": nested({
    keywords: FILTER,
    required: "INCLUDE|EXCLUDE|BY|FILTERDD",
    source: "documented",
  }),
  "INDDNAME/IDD LOGINDDNAME/LIDD PHYSINDDNAME/PIDD": { ...INPUT_DD, most: Infinity },
  "OUTDDNAME/ODD": { ...OUTPUT_DD, most: 255 },
  "RENAME RENAMEUNCONDITIONAL/RENUNC": values("pattern", 1, Infinity),
  [`FULL TRACKS/TRKS INDYNAM/IDY OUTDYNAM/ODY LOGINDYNAM/LIDY PHYSINDYNAM/PIDY ADMINISTRATOR ALLDATA ALLEXCP
    ALLMULTI AUTORELBLOCKADDRESS BCSRECOVER BYPASSACS CANCELERROR CATALOG CHECKVTOC CICSVRBACKUP CLOUD
    CLOUDCREDENTIALS CDACREDSTORE COMPRESS CONCURRENT/CC CONTAINER COPYVOLID/CPYV CPVOLUME DEBUG DELETE
    DELETECATALOGENTRY/DELCATE DUMPCONDITIONING DYNALLOC ENCRYPT FASTREPLICATION/FR FCCGFREEZE FCFASTREVERSERESTORE
    FCINCREMENTAL FCINCREMENTALLAST FCINCRVERIFY FCNOCOPY/FCNC FCNOCOPYTOCOPY FCSETGTOK FCTOPPRCPRIMARY
    FCTOXRCPRIMARY FCWAIT FCWITHDRAW/FCWD FORCE FORCECP FREESPACE HWCOMPRESS ICOUNT IMPORT INCAT KEYPASSWORD
    MAKEMULTI MENTITY MGMTCLAS MVOLSER NEWNAMEUNCONDITIONAL/NEWNUNC NOCONCURRENT NOPACKING NOVALIDATE
    NULLMGMTCLAS/NMC NULLSTORCLAS/NSC OBJECTPREFIX ONLYINCAT OPTIMIZE OUTTRACKS/OUTTRKS PASSWORD/PSWD
    PERCENTUTILIZED/PCTU PROCESS PURGE/PRG READIOPACING REBLOCK RECATALOG RELBLOCKADDRESS REPLACE
    REPLACEUNCONDITIONAL/REPUNC RESET RSA SELECTMULTI/SM SHARE/SHR SPHERE STORCLAS STORGRP TGTALLOC TGTGDS
    TOLERATE TTRADDRESS UNCATALOG VALIDATE VOLCOUNT WAIT WORKUNIT WORKVOL WRITECHECK/WCK ZCOMPRESS PATH
    WORKINGDIRECTORY CLONE`]: OPTIONAL,
};

const ON_VOLUME = {
  ...FILTER,
  "DDNAME INDDNAME/IDD": { ...INPUT_DD, most: Infinity },
  "OUTDDNAME/ODD": OUTPUT_DD,
  DYNAM: TEXT,
};

function transfer(required: string): Syntax {
  return syntax({
    keywords: KEYWORDS,
    required,
    exclusive: "FULL|TRACKS|DATASET",
    source: "documented",
  });
}

const VERBS = verbs({
  DUMP: transfer("OUTDDNAME|CLOUD"),
  RESTORE: transfer("INDDNAME|CLOUD"),
  COPY: transfer(""),
  COPYDUMP: syntax({ keywords: KEYWORDS, required: "INDDNAME OUTDDNAME" }),
  "COMPRESS DEFRAG CONVERTV": syntax({
    keywords: ON_VOLUME,
    required: "DDNAME|DYNAM",
    source: "partial",
  }),
  "RELEASE CONSOLIDATE PRINT": syntax({ keywords: ON_VOLUME, source: "partial" }),
  "BUILDSA CGCREATED CLOUDUTILS SPACEREL PARALLEL SERIAL SET WTO EOJ": UNCHECKED,
});

function effectsOf({ name, operands, range }: ParsedCommand, dialect: Dialect): DataSetEffect[] {
  const filter = valuesOf(operands, "DATASET");
  const selected = valuesOf(filter, "INCLUDE").map((operand) => targetOf(operand, dialect));
  const anything: DataSetEffect = { action: "unknown", name: undefined, range };
  const has = (...keywords: string[]): boolean => findOperand(operands, ...keywords) !== undefined;
  // With a volume or a further filter, a name that is included may still be passed over.
  const isExact =
    filter.length === 1 && selected.length > 0 && !has("INDYNAM", "LOGINDYNAM", "LOGINDDNAME");
  const read = selected.map((target) => ({ action: "list", ...target }) as const);
  const touched =
    selected.length === 0
      ? [anything]
      : selected.map((target) => ({ action: "unknown", ...target }) as const);
  if (name === "DUMP") {
    if (!has("DELETE", "UNCATALOG")) return read;
    return [
      ...read,
      ...(isExact && has("DELETE")
        ? selected.map((target) => ({ action: "delete", ...target }) as const)
        : touched),
    ];
  }
  if (name === "COPY") return [...read, anything];
  if (name !== "RESTORE") return [];
  if (has("RENAME", "RENAMEUNCONDITIONAL")) return [anything];
  const creates = isExact && has("CATALOG") && !has("REPLACE", "REPLACEUNCONDITIONAL");
  return creates
    ? selected.map((target) => ({ action: target.isPattern ? "unknown" : "create", ...target }))
    : touched;
}

const COMMANDS: ModalUtility = {
  title: "ADRDSSU",
  verbs: VERBS,
  unknownVerb: "warning",
  dialect: { takesPrefixes: true, namesDataSets: true, messageIds: { keyword: "ADR129E" } },
  interpret: (command, { dialect }) => effectsOf(command, dialect),
};

export function readAdrdssu(step: UtilityStep, reading: Reading): void {
  reading.need(["SYSPRINT"]);
  reading.need(["SYSIN"]);
  const isTrial = /TYPRUN=(?:NORUN|SCAN)/.test(step.parm ?? "");
  readModalUtility(
    isTrial ? { ...COMMANDS, interpret: () => [] } : COMMANDS,
    deckOf(step, "SYSIN"),
    IDCAMS_LAYOUT,
    reading,
  );
}
