import { deckOf } from "./deck.js";
import { type FixedUtility, readFixedUtility } from "./fixed-utility.js";
import type { UtilityStep } from "./model.js";
import type { Reading } from "./reading.js";
import { UNCHECKED, verbs } from "./syntax/table.js";

const STATEMENTS: FixedUtility = {
  statement: "a binder statement",
  rules: "BINDER",
  severity: "warning",
  dialect: {},
  verbs: verbs({
    [`ALIAS ALIGNT AUTOCALL CHANGE ENTRY EXPAND HIARCHY IDENTIFY IMPORT INCLUDE INSERT LIBRARY MODE NAME ORDER
      OVERLAY PAGE RENAME REPLACE SETCODE SETOPT SETSSI`]: UNCHECKED,
  }),
};

export function readBinder(step: UtilityStep, reading: Reading): void {
  readFixedUtility(STATEMENTS, "SYSLIN", deckOf(step, "SYSLIN"), reading);
}
