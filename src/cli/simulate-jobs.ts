import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { projectPath } from "../files/disk.js";
import { cannot } from "../files/failures.js";
import type { Candidate } from "../files/member.js";
import { shownPath } from "../files/paths.js";
import { textChunks } from "../files/text-chunks.js";
import { JclError } from "../syntax/errors.js";
import { memberFinder, pathOfArgument } from "./member-names.js";
import type { MemberFlags } from "./member-options.js";
import { reportSelection, selectMembers } from "./members.js";

const isFile = (file: string): boolean => existsSync(file) && !statSync(file).isDirectory();

function linesOf(file: string, { encoding }: MemberFlags): string[] {
  try {
    return [...textChunks(file, encoding)]
      .join("")
      .replace(/\x1a$/, "")
      .split(/\r\n|[\r\n\x85]/);
  } catch (error) {
    throw new JclError(`${file}: ${cannot("read the list of jobs", error).message}`);
  }
}

/** A line is a path, from the list's folder or the current one, or the name of a member. */
async function listedIn(file: string, flags: MemberFlags): Promise<string[]> {
  const findMember = memberFinder(flags);
  const paths: string[] = [];
  for (const [index, line] of linesOf(file, flags).entries()) {
    const text = line.replace(/(?:^|\s)#(?:\s.*)?$|^#.*\s.*/, "").trim();
    if (text === "") continue;
    const found = [path.resolve(path.dirname(file), text), path.resolve(text)].find(existsSync);
    if (found !== undefined) {
      paths.push(shownPath(found));
      continue;
    }
    const place = `${file}:${index + 1}: `;
    const named = await findMember(text, place);
    if (named !== undefined) paths.push(named);
    else if (!text.startsWith("#"))
      throw new JclError(`${place}${text} is neither a file nor the name of a member.`);
  }
  return paths;
}

/** The members in the order given, repeats too; `undefined` if one is lacking, which has been reported. */
export async function jobsInOrder(
  given: readonly string[],
  list: string | undefined,
  flags: MemberFlags,
): Promise<Candidate[] | undefined> {
  const findMember = memberFinder(flags);
  const named: string[] = [];
  for (const one of given) named.push(await pathOfArgument(one, findMember));
  const paths = [...named, ...(list === undefined ? [] : await listedIn(list, flags))];
  if (paths.length === 0)
    throw new JclError(
      list === undefined
        ? "Name the members to run, in order, or list them with --jobs FILE."
        : `${list}: It lists no jobs.`,
    );
  let failures = 0;
  const find = async (some: readonly string[]): Promise<readonly Candidate[]> => {
    const selection = await selectMembers(some, flags);
    failures += selection.failures.length;
    return reportSelection(selection);
  };
  const files = new Set(paths.filter(isFile));
  const found = files.size === 0 ? [] : await find([...files]);
  const byFile = new Map(found.map((one) => [projectPath(one.absolutePath), one]));
  const ordered: (readonly Candidate[])[] = [];
  for (const one of paths)
    ordered.push(files.has(one) ? [byFile.get(projectPath(one)) ?? []].flat() : await find([one]));
  return failures > 0 ? undefined : ordered.flat();
}
