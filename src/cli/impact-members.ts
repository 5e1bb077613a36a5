import { existsSync } from "node:fs";
import path from "node:path";
import { createChooser } from "../files/choose.js";
import { projectPath } from "../files/disk.js";
import { claimByName, foundFile } from "../files/find-files.js";
import type { Candidate } from "../files/member.js";
import { type ChangedFile } from "../files/revision.js";
import { findCallers } from "./gate-host.js";
import type { MemberFlags } from "./member-options.js";
import { choiceSettingsOf, findCandidates } from "./members.js";
import { Workspace } from "./workspace.js";

/**
 * The members whose jobs the changes may bear on, as far as `paths` asks about them. Each is added
 * to the workspace.
 */
export async function membersToCompare(
  changes: readonly ChangedFile[],
  paths: readonly string[],
  workspace: Workspace,
  flags: MemberFlags,
): Promise<string[]> {
  const { plan } = workspace;
  const isAsked = (file: string): boolean =>
    paths.length === 0
      ? !file.startsWith("../")
      : paths.some((asked) => isWithin(file, projectPath(asked)));
  // A path that names what was deleted is no mistake.
  const present = paths.filter(
    (asked) =>
      existsSync(asked) || !changes.some((change) => isWithin(change.path, projectPath(asked))),
  );
  const named =
    paths.length > 0 && present.length === 0
      ? []
      : await findCandidates(present, { ...flags, ignoreUnknown: true });
  const namedKeys = new Set(named.map((candidate) => workspace.add(candidate, undefined)));
  const asked = changes.filter((change) => namedKeys.has(change.path) || isAsked(change.path));
  const gone = await goneMembers(asked, flags);
  for (const candidate of [...named, ...gone]) await plan.readSettings(candidate);
  for (const candidate of gone) workspace.add(candidate, undefined);

  const moved = new Set(
    changes.filter(({ path: now, isGone, old }) => isGone || (old && old.path !== now)),
  );
  await findCallers(
    workspace,
    changes.map((change) => change.path),
    moved.size > 0,
  );
  const callersOf = (files: readonly ChangedFile[]): Set<string> =>
    plan.project.callersOf(
      files.flatMap((file) =>
        plan.project.isInLibrary(file.path) || moved.has(file)
          ? [file.path, file.old?.path ?? file.path]
          : [],
      ),
    );
  const keys = new Set([
    ...asked.map((change) => change.path).filter((key) => workspace.has(key)),
    ...callersOf(asked),
    ...[...callersOf(changes)].filter((key) => namedKeys.has(key)),
  ]);
  return [...keys].sort();
}

function isWithin(file: string, folder: string): boolean {
  return folder === "."
    ? !file.startsWith("../")
    : file === folder || file.startsWith(`${folder}/`);
}

/** The deleted files that would be taken as members if they were there. */
function goneMembers(changes: readonly ChangedFile[], flags: MemberFlags): Promise<Candidate[]> {
  const files = changes
    .filter(({ isGone }) => isGone)
    .map((change) => foundFile(path.resolve(change.path), claimByName(change.path)));
  return createChooser(choiceSettingsOf(flags)).choose(files);
}
