import { isUtf8 } from "node:buffer";
import { spawnSync } from "node:child_process";
import { CARD_LENGTH } from "../syntax/columns.js";
import { JclError } from "../syntax/errors.js";
import { errorCode } from "./failures.js";

export class GitMissing extends JclError {}

export interface GitOptions {
  readonly input?: string | Uint8Array;
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
}

export function git(args: readonly string[], options: GitOptions = {}): Buffer {
  const { error, status, stdout, stderr } = spawnSync("git", args, {
    ...options,
    maxBuffer: Infinity,
  });
  if (errorCode(error) === "ENOENT")
    throw new GitMissing("This needs git, which is not installed.");
  if (status === 0) return stdout;
  const cause = status === null ? (error?.message ?? "it was stopped") : stderr.toString().trim();
  throw new JclError(`git ${args[0] ?? ""} failed: ${cause}`);
}

export function gitLine(args: readonly string[], options?: GitOptions): string {
  return git(args, options).toString().replace(/\n$/, "");
}

/** The output of a command that was given `-z`, in records of `width` fields. */
export function gitRecords(
  args: readonly string[],
  width: number,
  options?: GitOptions,
): string[][] {
  const fields = git(args, options).toString().split("\0");
  return Array.from({ length: Math.floor(fields.length / width) }, (_, index) =>
    fields.slice(index * width, (index + 1) * width),
  );
}

/** The contents of blobs. Each is named by its id, or as `blobName` gives it. */
export function readBlobs(names: readonly string[]): Map<string, Buffer> {
  const input = names.map((name) => `${idOf(name)}\n`).join("");
  const output = git(["cat-file", "--batch=%(objectsize)"], { input });
  const blobs = new Map<string, Buffer>();
  let offset = 0;
  for (const name of names) {
    const id = idOf(name);
    const start = output.indexOf("\n", offset) + 1;
    const size = Number(output.toString("latin1", offset, start));
    if (Number.isNaN(size)) throw new JclError(`Git's index names a missing object, ${id}.`);
    const stored = output.subarray(start, start + size);
    const file = name.slice(id.length + 1);
    const isConverted = file !== "" && mayBeRecords(stored);
    blobs.set(name, isConverted ? git(["cat-file", "--filters", `--path=${file}`, id]) : stored);
    offset = start + size + 1;
  }
  return blobs;
}

export function idOf(blobName: string): string {
  return blobName.split(" ", 1)[0] ?? "";
}

/** Fixed records that git has stored as UTF-8 would read as one long card. */
function mayBeRecords(blob: Buffer): boolean {
  const head = blob.toString("utf8", 0, 4 * CARD_LENGTH).slice(0, CARD_LENGTH + 1);
  return !/[\r\n\x85]/.test(head) && isUtf8(blob);
}
