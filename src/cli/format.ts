import { existsSync } from "node:fs";
import { decode } from "../files/encodings/codec.js";
import type { Candidate } from "../files/member.js";
import { counted, grouped } from "../language/wording.js";
import { printable, printableLines } from "../report/printable.js";
import { JclError } from "../syntax/errors.js";
import { stdout } from "./channels.js";
import { chooseDiffStyle } from "./diff-output.js";
import { EXIT, raiseExitCode } from "./exit-codes.js";
import type { FormatResult, FormatSettings } from "./format-task.js";
import type { MemberFlags } from "./member-options.js";
import { findCandidates, workOnMembers } from "./members.js";
import { print, printError } from "./output.js";

const MEMBERS_PER_THREAD = 6000;

export interface FormatFlags extends MemberFlags {
  readonly check?: boolean;
  readonly diff?: boolean;
  readonly listKept?: boolean;
  readonly stdinFilepath?: string;
}

interface Tally {
  changed: number;
  unchanged: number;
  ignored: number;
  failed: number;
  keptStatements: number;
}

export async function format(paths: readonly string[], flags: FormatFlags): Promise<void> {
  const input = await readInput(paths, flags);
  const found = await findCandidates(paths, flags, input);
  const candidates = await withoutIgnored(found);
  const isDryRun = flags.check === true || flags.diff === true;
  const isFilter = input !== undefined && !isDryRun;
  const ignored = found.filter(isSurelyMember).length - candidates.filter(isSurelyMember).length;
  const tally: Tally = { changed: 0, unchanged: 0, ignored, failed: 0, keptStatements: 0 };
  const settings: FormatSettings = {
    wantsChange: !isDryRun,
    diff: flags.diff ? chooseDiffStyle() : undefined,
  };

  let filtered = input?.bytes;
  tally.failed = await workOnMembers<FormatResult>(candidates, {
    task: { module: new URL("./format-task.js", import.meta.url).href, settings },
    membersPerThread: MEMBERS_PER_THREAD,
    activity: isDryRun ? "Checking" : "Formatting",
    async onResult({ isChanged, change, diff, kept }, { path }, save) {
      if (isFilter) filtered = change?.after ?? filtered;
      else if (change !== undefined) await save(change);

      if (diff !== undefined) print(diff);
      else if (isChanged && !isFilter) print(`${printable(path)}\n`);
      if (flags.listKept) listKept(path, kept, isFilter || flags.diff === true);
      tally[isChanged ? "changed" : "unchanged"]++;
      tally.keptStatements += kept.length;
    },
  });

  if (isDryRun && tally.changed > 0) raiseExitCode(EXIT.findings);
  if (!isFilter) printError(summarize(tally, isDryRun, flags));
  else if (filtered !== undefined && tally.failed === 0) printMember(filtered, flags);
}

async function readInput(
  paths: readonly string[],
  { stdinFilepath }: FormatFlags,
): Promise<{ path: string; bytes: Uint8Array } | undefined> {
  if (stdinFilepath === undefined) return undefined;
  if (paths.length > 0)
    throw new JclError("--stdin-filepath reads standard input, and takes no other paths.");
  const { buffer } = await import("node:stream/consumers");
  return { path: stdinFilepath, bytes: await buffer(process.stdin) };
}

async function withoutIgnored(candidates: readonly Candidate[]): Promise<readonly Candidate[]> {
  if (!existsSync(".prettierignore")) return candidates;
  const isIgnored = (await import("../files/ignore-files.js")).readPrettierIgnore();
  return candidates.filter(({ path }) => !isIgnored(path));
}

function isSurelyMember({ claim }: Candidate): boolean {
  return claim !== "content";
}

function listKept(path: string, kept: FormatResult["kept"], isOutputTaken: boolean): void {
  for (const { line, description } of kept) {
    const entry = printable(`${path}:${line}: kept as written: ${description}`);
    if (isOutputTaken) printError(entry);
    else print(`${entry}\n`);
  }
}

function printMember(bytes: Uint8Array, { encoding }: FormatFlags): void {
  print(stdout.isTTY ? printableLines(decode(bytes, encoding).text) : bytes);
}

function summarize(tally: Tally, isDryRun: boolean, { listKept }: FormatFlags): string {
  const { changed, unchanged, ignored, failed, keptStatements } = tally;
  const parts = [
    `${counted(changed, "member")} ${isDryRun ? "would be formatted" : "formatted"}`,
    `${grouped(unchanged)} unchanged`,
  ];
  if (ignored > 0) parts.push(`${grouped(ignored)} in .prettierignore`);
  if (failed > 0) parts.push(`${grouped(failed)} failed`);
  if (keptStatements === 0) return `${parts.join(", ")}.`;
  const hint = listKept ? "" : " (see --list-kept)";
  return `${parts.join(", ")}; ${counted(keptStatements, "statement")} kept as written${hint}.`;
}
