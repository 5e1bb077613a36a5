import { readBlobs } from "./git.js";
import type { Candidate, MemberFile } from "./member.js";
import { readMember } from "./read.js";

/** Reads one candidate from where it was found: the disk, or git's index. */
export function readStored(candidate: Candidate): MemberFile | undefined {
  const { source } = candidate;
  const staged = source.kind === "index" ? readBlobs([source.blob]).get(source.blob) : undefined;
  return readMember(candidate, staged);
}
