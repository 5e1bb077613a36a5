import type { Root } from "../syntax/tree.js";
import { CA7_STATEMENT, CONTROL_M_SIGN, IWS_DIRECTIVE } from "./markup.js";
import type { SchedulerKind, SchedulerSettings } from "./settings.js";
import { blocksOf } from "./source.js";

const SCHEDULERS = {
  iws: { sign: IWS_DIRECTIVE, hint: /%OPC/ },
  ca7: { sign: CA7_STATEMENT, hint: /#/ },
  "control-m": { sign: CONTROL_M_SIGN, hint: /%%/ },
} as const;
const KINDS = ["iws", "ca7", "control-m"] as const;

const ANY_HINT = new RegExp(KINDS.map((kind) => SCHEDULERS[kind].hint.source).join("|"));

function holds({ children }: Root, hint: RegExp): boolean {
  return children.some((node) =>
    node.type === "statement"
      ? node.cards.some((card) => hint.test(card.text))
      : hint.test(node.value),
  );
}

/** The scheduler that changes this member, if any does. None sees a catalogued procedure. */
export function schedulerOf(root: Root, settings?: SchedulerSettings): SchedulerKind | undefined {
  if (root.children.find((node) => node.type === "statement")?.operation === "PROC")
    return undefined;
  if (settings?.kind === "iws" && settings.varsub === "yes") return "iws";
  if (!holds(root, ANY_HINT)) return undefined;
  if (settings?.kind === "control-m")
    return holds(root, SCHEDULERS["control-m"].hint) ? "control-m" : undefined;
  return (settings?.kind ? [settings.kind] : KINDS).find((kind) => {
    const { sign, hint } = SCHEDULERS[kind];
    return (
      holds(root, hint) && blocksOf(root).some(({ marked }) => marked && sign.test(marked.text))
    );
  });
}
