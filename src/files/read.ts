import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { DETECTION_LENGTH, looksLikeJcl } from "../syntax/detect.js";
import { JclError } from "../syntax/errors.js";
import { decode, encode } from "./encodings/codec.js";
import { cannot } from "./failures.js";
import type { Candidate, Change, MemberFile } from "./member.js";

/** Enough for `looksLikeJcl` in any encoding, and a whole number of 80-byte records. */
const HEAD_LENGTH = DETECTION_LENGTH * 2.5;
const BINARY_SAMPLE_LENGTH = 8000;

/**
 * Reads and decodes a candidate, or gives `undefined` if it is no member. `content` stands in
 * for the file on disk.
 */
export function readMember(candidate: Candidate, content?: Uint8Array): MemberFile | undefined {
  try {
    const bytes = content ?? readCandidate(candidate);
    if (bytes === undefined) return undefined;
    const { text, form } = decode(bytes, candidate.encoding);
    if (candidate.claim === "content" ? looksLikeJcl(text) : !isBinary(text)) {
      // Not a spread, which V8 does slowly where keys are added.
      return Object.assign({}, candidate, { bytes, text, form });
    }
  } catch (error) {
    throw cannot("read the file", error);
  }
  if (candidate.claim !== "named") return undefined;
  throw new JclError("The file is binary, or in an encoding that jcltidy does not read.");
}

/** What giving a member this text would do to its bytes; `undefined` if nothing. */
export function changeOf(member: MemberFile, text: string): Change | undefined {
  if (text === member.text) return undefined;
  const after = encode(text, member.form);
  return after.equals(member.bytes) ? undefined : { before: member.bytes, after };
}

/** A real member may hold binary in-stream data. */
function isBinary(text: string): boolean {
  return text.slice(0, BINARY_SAMPLE_LENGTH).includes("\0") && !looksLikeJcl(text);
}

function readCandidate({ absolutePath, claim }: Candidate): Buffer | undefined {
  if (claim !== "content") return readFileSync(absolutePath);

  // A file with no extension may be a huge dump, so its beginning is checked first.
  const descriptor = openSync(absolutePath, "r");
  try {
    if (fstatSync(descriptor).size > HEAD_LENGTH) {
      const head = Buffer.alloc(HEAD_LENGTH);
      readSync(descriptor, head, 0, HEAD_LENGTH, 0);
      if (!looksLikeJcl(decode(head).text)) return undefined;
    }
    return readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
