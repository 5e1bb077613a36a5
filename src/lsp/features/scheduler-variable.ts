import { recordingUses } from "../../project/libraries.js";
import { scheduleOf } from "../../resolve/scheduled-jobs.js";
import type { Entry } from "../../scheduler/pass.js";
import { schedulerOf } from "../../scheduler/scheduler-of.js";
import { entryOf } from "../../scheduler/settings.js";
import { tailor } from "../../scheduler/tailor.js";
import { cardsOf } from "../../syntax/cards.js";
import type { Place } from "../../syntax/errors.js";
import { maskPasswords } from "../../syntax/passwords.js";
import type { Reading } from "../reading.js";
import type { Explanation } from "./explanation.js";

function assigns(card: string, name: string): boolean {
  const assignment = /(?:%%SET +%%|SETVAR +|^\s*%%)([\w$#@]+) *=/;
  return assignment.exec(card)?.[1] === name;
}

/** The same places that the schedulers look in, nearest first. */
function sourceOf(
  name: string,
  earlier: readonly Entry[],
  fetched: ReadonlySet<string>,
  { run }: Reading,
): string {
  const set = earlier.findLast(
    ({ fate, block }) => fate !== "skipped" && assigns(block.marked?.text ?? "", name),
  );
  if (set?.block.marked) {
    const { path } = set.origin;
    return `Set on line ${set.block.marked.line}${path === undefined ? "" : ` of ${path}`}.`;
  }
  for (const path of [...fetched].reverse()) {
    const cards = cardsOf(run.libraries.at(path)?.text ?? "");
    const index = cards.findLastIndex((card) => assigns(card, name));
    if (index !== -1) return `Set on line ${index + 1} of ${path}.`;
  }
  const { variables, tables = {} } = run.schedule?.settings ?? {};
  const isConfigured = [variables, ...Object.values(tables)].some(
    (table) => entryOf(table, name) !== undefined,
  );
  return isConfigured ? 'From "scheduler" in the configuration.' : "The scheduler supplies it.";
}

/** The scheduler's variable at a place, if there is one. */
export function explainVariable(
  reading: Reading,
  { line, column }: Place,
): (Explanation & { readonly hasValue: boolean }) | undefined {
  const { run, view } = reading;
  const fetched = new Set<string>();
  const schedule = scheduleOf({ ...run, libraries: recordingUses(run.libraries, fetched) });
  const kind = schedulerOf(view.root, schedule.settings);
  if (!kind) return undefined;
  const pass = tailor({ root: view.root, kind, schedule, usesSamples: true }, () => undefined);
  const index = pass.entries.findIndex(
    ({ origin, block }) => origin.path === undefined && block.marked?.line === line,
  );
  const { tailored, block } = pass.entries[index] ?? {};
  const cells = tailored?.cells.filter(
    ({ from, to }) => to - from > 1 && from < column && column <= to,
  );
  const [cell] = cells ?? [];
  if (cell && cells && block?.marked) {
    const written = block.marked.text.slice(cell.from, cell.to).replace(/(?:%%)?\.+$/, "");
    const name = written.replace(/^(?:%%|&:|[&%]|\?\d*)/, "");
    const isSample = tailored?.samples.some((sample) => sample.written === written);
    const source = sourceOf(name, pass.entries.slice(0, index), fetched, reading);
    return {
      code: maskPasswords(`${written}=${cells.map(({ character }) => character).join("")}`),
      note: isSample ? `A sample, since the value depends on the run. ${source}` : source,
      hasValue: true,
    };
  }
  const open = pass.unresolved.find(
    (one) =>
      one.kind === "variable" &&
      one.path === undefined &&
      one.line === line &&
      one.column <= column &&
      column < one.endColumn,
  );
  const note =
    'A scheduler variable whose value is not known. Give it under "scheduler" in the configuration.';
  return open && { code: open.text, note, hasValue: false };
}
