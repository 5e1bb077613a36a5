import { existsSync } from "node:fs";
import path from "node:path";
import { groupBy } from "../language/group-by.js";
import { fileNameOf, memberNameOf } from "../language/names.js";
import type { FileSystem } from "../project/file-system.js";
import { JclError } from "../syntax/errors.js";
import { decodeLibraryMember, disk, projectPath } from "./disk.js";
import { claimByName } from "./find-files.js";
import { blobName } from "./git-encoding.js";
import { GitMissing, gitLine, gitRecords, readBlobs } from "./git.js";
import { findRepositoryRoot, shownPath } from "./paths.js";

/** A file that is not as it was at a commit. Paths are as the user is shown them. */
export interface ChangedFile {
  /** Where it is now or, if it is gone, where it was. */
  readonly path: string;
  readonly isGone: boolean;
  /** What the commit has; `undefined` for a new file. */
  readonly old: { readonly path: string; readonly blob: string } | undefined;
}

const REGULAR_FILE = /^:100/;

function commitOf(revision: string): string {
  try {
    // A name that begins with a hyphen must not be read as an option.
    return gitLine([
      "rev-parse",
      "--verify",
      "--quiet",
      "--end-of-options",
      `${revision}^{commit}`,
    ]);
  } catch (error) {
    if (error instanceof GitMissing) throw error;
    throw new JclError(`Git knows no commit "${revision}" here.`);
  }
}

/**
 * To leave out the files that were only touched, git maps all that kept their size into memory at
 * once, and fails at about 65,000. Beyond `mostConfirmed` they stay in, and are compared in vain.
 */
export function diffRecords(commit: string, cwd: string, mostConfirmed = 20_000): string[][] {
  const flags = ["--raw", "-z", "--no-abbrev", "--no-renames", commit, "--"];
  const touched = gitRecords(["diff-index", ...flags], 2, { cwd });
  if (touched.length === 0 || touched.length > mostConfirmed) return touched;
  return gitRecords(["diff", ...flags], 2, { cwd });
}

/** The files of the working tree that differ from a commit, with those that git has yet to track. */
export function changesSince(revision: string): ChangedFile[] {
  const cwd = findRepositoryRoot(process.cwd());
  if (cwd === undefined)
    throw new JclError(
      "impact compares with a commit, and this folder is in no git repository. Try fix --impact.",
    );
  const shown = (name = ""): string => shownPath(path.join(cwd, name));
  const changes = new Map<string, ChangedFile>();
  for (const [record = "", name = ""] of diffRecords(commitOf(revision), cwd)) {
    const [mode = "", , id = "", , status] = record.split(" ");
    const file = shown(name);
    const old = REGULAR_FILE.test(mode) ? { path: file, blob: blobName(id, name, cwd) } : undefined;
    // A file that git was told to forget is still there.
    changes.set(file, { path: file, isGone: status === "D" && !existsSync(file), old });
  }
  for (const [name] of gitRecords(["ls-files", "-z", "--others", "--exclude-standard"], 1, {
    cwd,
  })) {
    if (name && !changes.has(shown(name)))
      changes.set(shown(name), { path: shown(name), isGone: false, old: undefined });
  }
  return withMoves([...changes.values()]);
}

/** A member that went from one place and came to another, under its name, is the same member. */
function withMoves(changes: readonly ChangedFile[]): ChangedFile[] {
  return [...groupBy(changes, (change) => memberNameOf(change.path)).values()].flatMap((group) => {
    const [gone, ...othersGone] = group.filter(({ isGone }) => isGone);
    const [added, ...othersAdded] = group.filter(
      ({ old, path: file }) => !old && claimByName(file) !== "none",
    );
    if (!gone || !added || othersGone.length + othersAdded.length > 0) return group;
    return [
      ...group.filter((change) => change !== gone && change !== added),
      { ...added, old: gone.old },
    ];
  });
}

/** The working tree with the changes taken back. */
export function filesBefore(changes: readonly ChangedFile[]): FileSystem {
  const changed = new Set(changes.map((change) => change.path));
  const blobs = new Map(changes.flatMap(({ old }) => (old ? [[old.path, old.blob] as const] : [])));
  const byFolder = groupBy(blobs.keys(), (file) => path.posix.dirname(file));
  return {
    list(folder) {
      const old = (byFolder.get(projectPath(folder)) ?? []).map((file) => ({
        fileName: fileNameOf(file),
        path: file,
      }));
      const now = old.length > 0 && !existsSync(folder) ? [] : disk.list(folder);
      return [...now.filter((file) => !changed.has(file.path)), ...old];
    },
    read(file, encoding) {
      const blob = blobs.get(file);
      const bytes = blob === undefined ? undefined : readBlobs([blob]).get(blob);
      return bytes ? decodeLibraryMember(bytes, encoding) : disk.read(file, encoding);
    },
  };
}
