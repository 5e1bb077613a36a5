import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { type ChoiceSettings, createChooser } from "./choose.js";
import { type Failure, ConfigurationError, failureOf } from "./failures.js";
import { findFiles, foundFile } from "./find-files.js";
import type { Candidate, FoundFile } from "./member.js";
import { readMember } from "./read.js";

export interface Request extends ChoiceSettings {
  /** Files, folders, globs, and globs after `!` to leave out. None means the current folder. */
  readonly paths: readonly string[];
  /** Take the files staged in git, as the index has them. */
  readonly staged?: boolean;
  /** Take these bytes as the content of this path, in place of `paths`. */
  readonly input?: { readonly path: string; readonly bytes: Uint8Array };
}

export interface Selection {
  /** In the order of the paths, and by name within each. No file is there twice. */
  readonly candidates: readonly Candidate[];
  readonly failures: readonly Failure[];
  /** The paths of the files that look like JCL, and were not taken for their names, or as links. */
  readonly passedOver: readonly string[];
  /** The paths of the files that were named, and that `ignore` matches. */
  readonly ignored: readonly string[];
}

/** Finds what a command is to work on, with the configuration of each file. */
export async function selectCandidates(request: Request): Promise<Selection> {
  const chooser = createChooser(request);
  const failures: Failure[] = [];
  const finish = (candidates: readonly Candidate[]): Selection => ({
    candidates,
    failures,
    passedOver: passedOver(chooser.others, candidates),
    ignored: chooser.ignored.filter(({ claim }) => claim === "named").map((file) => file.path),
  });
  if (request.input !== undefined) {
    const { path: name, bytes } = request.input;
    const file = foundFile(path.resolve(name), "named", { kind: "input", bytes });
    return finish(await chooser.choose([file]));
  }

  const { wanted, isLeftOut } = await splitPaths(request.paths);
  const isWanted = (file: FoundFile): boolean => !isLeftOut(file);
  if (request.staged) {
    const { findStagedFiles } = await import("./git-index.js");
    return finish(await chooser.choose(findStagedFiles(wanted).filter(isWanted)));
  }

  const candidates = new Map<string, Candidate>();
  for (const argument of wanted) {
    try {
      const links: FoundFile[] = [];
      const files = await findFiles(argument, failures, links);
      const ignoredBefore = chooser.ignored.length;
      const found = await chooser.choose(files.filter(isWanted));
      await chooser.passOver(links.filter(isWanted));
      for (const candidate of found) {
        if (candidate.claim === "named") {
          candidates.set(realpathSync.native(candidate.absolutePath), candidate);
        } else if (!candidates.has(candidate.absolutePath)) {
          candidates.set(candidate.absolutePath, candidate);
        }
      }
      const leavesOut = (): boolean =>
        files.some(isLeftOut) || chooser.ignored.length > ignoredBefore;
      if (!request.ignoreUnknown && !found.some(mayBeMember) && !leavesOut()) {
        failures.push({ path: argument, message: "No JCL members found." });
      }
    } catch (error) {
      if (error instanceof ConfigurationError) throw error;
      failures.push(failureOf(argument, error));
    }
  }
  return finish([...candidates.values()]);
}

/** A file that one path passes over may be taken by another, or through a link. */
function passedOver(others: readonly FoundFile[], candidates: readonly Candidate[]): string[] {
  if (others.length === 0) return [];
  const taken = new Set(candidates.map(({ absolutePath }) => absolutePath));
  const left = others.filter(
    ({ absolutePath }) => !taken.has(absolutePath) && !taken.has(realpathSync.native(absolutePath)),
  );
  return [...new Set(left.map((file) => file.path))];
}

async function splitPaths(
  paths: readonly string[],
): Promise<{ wanted: string[]; isLeftOut: (file: FoundFile) => boolean }> {
  const isExclusion = (name: string): boolean => name.startsWith("!") && !existsSync(name);
  const named = paths.filter((name) => !isExclusion(name));
  const wanted = named.length === 0 ? ["."] : named;
  if (named.length === paths.length) return { wanted, isLeftOut: () => false };

  const { readGlob } = await import("./glob.js");
  const globs = paths.filter(isExclusion).map((name) => readGlob(name.slice(1)));
  return { wanted, isLeftOut: (file) => globs.some((glob) => glob.covers(file.absolutePath)) };
}

function mayBeMember(candidate: Candidate): boolean {
  if (candidate.claim !== "content") return true;
  try {
    return readMember(candidate) !== undefined;
  } catch {
    // The run reads it again, and reports why it cannot.
    return true;
  }
}
