import { existsSync } from "node:fs";
import { counted } from "../language/wording.js";
import { type Doubts, type Entry, CrossReference } from "../project/xref/cross-reference.js";
import type { MemberIndex } from "../project/xref/member-index.js";
import { readQuery } from "../project/xref/query.js";
import { printable } from "../report/printable.js";
import { XREF_REPORTERS } from "../report/xref-reporters.js";
import { stdout } from "./channels.js";
import type { MemberFlags } from "./member-options.js";
import { findCandidates, someOf, workOnMembers } from "./members.js";
import { colorsFor, print, printError } from "./output.js";
import { MEMBERS_PER_THREAD } from "./rule-plan.js";
import { readScheduleFlags } from "./schedule-flags.js";
import { librariesOf, libraryFiles } from "./xref-libraries.js";
import { NOT_FOLLOWED } from "./xref-options.js";
import type { XrefResult, XrefSettings } from "./xref-task.js";

export interface XrefFlags extends MemberFlags, Omit<XrefSettings, "pattern"> {
  readonly format: keyof typeof XREF_REPORTERS;
}

const CHARACTERS_PER_WRITE = 65_536;

export async function xref(
  pattern: string | undefined,
  paths: readonly string[],
  flags: XrefFlags,
): Promise<void> {
  const query = readQuery(pattern, flags.by);
  await readScheduleFlags(flags);
  const candidates = await findCandidates(paths, flags);
  const libraries = await librariesOf(candidates, flags.config);
  const datasets = new Set(libraries.flatMap(({ dataset }) => dataset?.toUpperCase() ?? []));
  const reference = new CrossReference(query, datasets);
  const jobs = new Set<string>();
  const notices = new Set<string>();
  let members = 0;
  await workOnMembers<XrefResult>(candidates, {
    task: {
      module: new URL("./xref-task.js", import.meta.url).href,
      settings: { ...flags, pattern },
    },
    membersPerThread: MEMBERS_PER_THREAD,
    activity: "Reading",
    onResult({ path, ...result }, candidate) {
      const index = JSON.parse(result.index) as MemberIndex;
      members++;
      // One copy of each path will do.
      const key = path === candidate.path ? candidate.path : path;
      if (index.role === "job") jobs.add(key);
      reference.add(key, index);
      for (const notice of result.notices) notices.add(`${notice.path}: ${notice.message}`);
    },
  });
  for (const file of libraryFiles(libraries, (path) => jobs.has(path)))
    reference.addLibraryFile(file);

  const { names, unused } = await report(
    flags.unused ? reference.unused() : reference.entries(),
    flags,
  );
  for (const notice of notices) printError(printable(`notice: ${notice}`));
  for (const notice of noticesOf(reference.doubts(), unused > 0)) printError(`notice: ${notice}`);
  if (names === 0 && pattern !== undefined && existsSync(pattern))
    printError(
      printable(
        `notice: ${pattern} was taken as a name. To read that path, use xref "**" ${pattern}.`,
      ),
    );
  const found = flags.unused ? `${counted(unused, "name")} not used` : counted(names, "name");
  printError(`${counted(members, "member")} read: ${found}.`);
}

async function report(
  entries: Iterable<Entry>,
  { format }: XrefFlags,
): Promise<{ names: number; unused: number }> {
  const counts = { names: 0, unused: 0 };
  function* counting(): Generator<Entry> {
    for (const entry of entries) {
      counts.names++;
      if (entry.unusedAt) counts.unused++;
      yield entry;
    }
  }
  let pending = "";
  for (const piece of XREF_REPORTERS[format](counting(), colorsFor(stdout))) {
    pending += piece;
    if (pending.length < CHARACTERS_PER_WRITE) continue;
    print(pending);
    pending = "";
    await stdout.drained();
  }
  print(pending);
  return counts;
}

/** Why the answer may not be the whole truth. */
function noticesOf({ open, longer, unread, unknownCalls }: Doubts, listsUnused: boolean): string[] {
  const notices: [readonly string[], string][] = [
    [[...unread], NOT_FOLLOWED],
    [[...longer], "Add .** to the pattern for names with more qualifiers"],
    [[...open], "Names with a symbol that has no value may fit too"],
    [
      listsUnused ? [...unknownCalls] : [],
      "What is listed as not used may be what one of these stands for",
    ],
  ];
  return notices.flatMap(([names, text]) =>
    names.length === 0 ? [] : `${text}: ${someOf(names.toSorted())}.`,
  );
}
