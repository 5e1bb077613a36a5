import type { MemberNode, Root } from "../syntax/tree.js";

// In any case, since an editor with CAPS ON turns the card to upper case.
const SUPPRESSION = /^\/\/\* *jcltidy-(disable-next|disable|enable)(?!\S)(.*)/;

/** Rules that are switched off: those listed, or with `all`, all but those listed. */
interface Silence {
  readonly all: boolean;
  readonly listed: ReadonlySet<string>;
}

const NONE: Silence = { all: false, listed: new Set() };

export type IsSuppressed = (node: MemberNode, ruleId: string) => boolean;

export function readSuppressions({ children }: Root): IsSuppressed {
  const silences = new Map<MemberNode, readonly Silence[]>();
  let range = NONE;
  let next = NONE;
  let forData = NONE;
  for (const node of children) {
    for (const card of commentCardsOf(node)) {
      if (!/jcltidy-/i.test(card)) continue;
      const [, verb, rest = ""] =
        SUPPRESSION.exec(card.toLowerCase().replace(/^(.{72})\S{8} *$/, "$1")) ?? [];
      // Whatever follows two hyphens is the reason.
      const ids = (rest.split(/(?:^| )--/)[0] ?? "").match(/[^\s,]+/g) ?? [];
      if (verb === "disable-next") next = switched(next, ids, true);
      else if (verb !== undefined) range = switched(range, ids, verb === "disable");
    }
    const isData = node.type === "data" || node.type === "delimiter";
    if (!isData) forData = NONE;
    if (range !== NONE || next !== NONE || forData !== NONE)
      silences.set(node, [range, next, forData]);
    if (node.type === "comment" || node.type === "blank") continue;
    if (!isData) forData = next;
    next = NONE;
  }
  return (node, ruleId) =>
    silences.get(node)?.some(({ all, listed }) => all !== listed.has(ruleId.toLowerCase())) ??
    false;
}

function commentCardsOf(node: MemberNode): string[] {
  if (node.type === "comment") return [node.value];
  if (node.type !== "statement") return [];
  return node.cards.filter(({ kind }) => kind === "between").map(({ text }) => text);
}

function switched(silence: Silence, ids: readonly string[], off: boolean): Silence {
  if (ids.length === 0) return off ? { all: true, listed: new Set() } : NONE;
  const listed = new Set(silence.listed);
  for (const id of ids) {
    if (off === silence.all) listed.delete(id);
    else listed.add(id);
  }
  return { all: silence.all, listed };
}
