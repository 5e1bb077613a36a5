import { deckOf } from "../deck.js";
import { type ModalUtility, IDCAMS_LAYOUT, readModalUtility } from "../modal-utility.js";
import type { UtilityStep } from "../model.js";
import { withMargins } from "../reader/free-cards.js";
import type { Reading } from "../reading.js";
import { noteAllocatedDd } from "../tso/allocate.js";
import { checkAlternateKeys, checkIdcamsCommand } from "./checks.js";
import { IDCAMS_VERBS } from "./commands.js";
import { idcamsEffects } from "./effects.js";

const COMMANDS: ModalUtility = {
  title: "IDCAMS",
  verbs: IDCAMS_VERBS,
  unknownVerb: "error",
  dialect: {
    takesSingulars: true,
    namesDataSets: true,
    messageIds: {
      verb: "IDC3219I",
      keyword: "IDC3211I",
      missing: "IDC3214I",
      conflict: "IDC3226I",
      name: "IDC3203I",
      dd: "IDC3300I",
      parenthesis: "IDC3209I",
    },
  },
  interpret(command, { dialect, reading }) {
    if (command.isCheckable) checkIdcamsCommand(command, reading);
    if (command.name === "ALLOCATE") noteAllocatedDd(command, reading);
    return idcamsEffects(command, dialect);
  },
};

export function readIdcams(step: UtilityStep, reading: Reading): void {
  const deck = deckOf(step, "SYSIN");
  reading.need(["SYSPRINT"]);
  if (step.parm === "") reading.need(["SYSIN"]);
  // A PARM that is not known may move the margins.
  if (step.parm === undefined) reading.markUnknown("SYSIN", 0, deck.length - 1);
  readModalUtility(COMMANDS, deck, withMargins(IDCAMS_LAYOUT, step.parm ?? ""), reading);
  checkAlternateKeys(step, reading);
}
