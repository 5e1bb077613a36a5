import type { Root } from "../syntax/tree.js";
import { findAlternatives } from "./alternatives.js";
import { systemValue } from "./control-m/system-variables.js";
import { findAutoEditTerms } from "./control-m/terms.js";
import { fixedFormatOf, suppliedValue } from "./iws/supplied.js";
import { USER_ID, findIwsTerms } from "./iws/terms.js";
import { hasMarkup } from "./markup.js";
import { Pass } from "./pass.js";
import { schedulerOf } from "./scheduler-of.js";
import type { Schedule, SchedulerSettings } from "./settings.js";
import { known, plainWidthOf } from "./values.js";
import { countVariables, findScheduler } from "./variables.js";

/** The most columns that the text of a card can take once it is submitted, if that is known. */
export type Measure = (text: string) => number | undefined;

/** A value says only how wide its variable is, so that every branch is measured. */
function withWidthsOnly(settings: SchedulerSettings): SchedulerSettings {
  const widths = new Map(Object.entries(settings.widths ?? {}));
  const { variables = {}, tables = {}, ...rest } = settings;
  for (const table of [variables, ...Object.values(tables)]) {
    for (const [name, value] of Object.entries(table)) {
      const width = /[&%?]|^$/.test(value) ? Infinity : plainWidthOf(known(value));
      const declared = settings.widths && Object.hasOwn(settings.widths, name);
      if (!declared || width !== Infinity) widths.set(name, Math.max(width, widths.get(name) ?? 0));
    }
  }
  return { ...rest, widths: Object.fromEntries(widths) };
}

/** Gives nothing for a member in which no scheduler fills in variables. */
export function measureOf(root: Root, schedule: Schedule): Measure | undefined {
  const kind = schedulerOf(root, schedule.settings);
  if (kind !== "iws" && kind !== "control-m") return undefined;
  const scheduler = findScheduler(root);
  const undated = { settings: withWidthsOnly(schedule.settings ?? {}), fetch: schedule.fetch };
  const { found, isCut } = findAlternatives({ root, kind, schedule: undated, usesSamples: true });
  const fresh = new Pass(undated, () => undefined, true);

  const widthOf = (name: string): number => {
    const used = found.flatMap(({ pass }) => pass.widths.get(name) ?? []);
    // A member that could not be read may set the variable again.
    const isSettled = !isCut && !found.some(({ pass }) => pass.mayLackValues);
    const supplied =
      kind === "iws" ? suppliedValue(fresh, name, fixedFormatOf(name)) : systemValue(fresh, name);
    const fixed = supplied?.width ?? fresh.withoutValue(name).width;
    return used.length > 0 && isSettled ? Math.max(...used) : Math.max(fixed ?? Infinity, ...used);
  };
  const termsOf = (text: string): { from: number; to: number; width: number }[] =>
    kind === "iws"
      ? findIwsTerms(text).map(({ from, to, prefix, names, isRegular }) => {
          if (prefix === "?" || !isRegular) return { from, to, width: Infinity };
          return {
            from,
            to,
            width: names.join() === USER_ID ? to - from : widthOf(names.join("%")),
          };
        })
      : findAutoEditTerms(text).map(({ from, to, names }) => {
          return { from, to, width: names.length === 0 ? 0 : widthOf(names.join("%%")) };
        });
  return (text) => {
    let [length, index, rest] = [text.length, 0, ""];
    for (const { from, to, width } of termsOf(text)) {
      length += width - (to - from);
      rest += `${text.slice(index, from)} `;
      index = to;
    }
    rest += text.slice(index);
    // What is left may be another product's variable.
    if (length === Infinity || hasMarkup(rest) || countVariables(rest, scheduler) > 0)
      return undefined;
    return Math.max(length, text.length);
  };
}
