import picocolors from "picocolors";
import { decode } from "../files/encodings/codec.js";
import type { Change, MemberFile } from "../files/member.js";
import { stdout } from "./channels.js";
import { usesColor } from "./output.js";

/** What `--diff` prints. Plain data, so that a task can make the diff on its own thread. */
export interface DiffStyle {
  /** A terminal gets decoded, harmless text; anything else gets bytes for `git apply`. */
  readonly kind: "terminal" | "patch";
  readonly color: boolean;
}

type Differ = (member: MemberFile, change: Change) => string | Uint8Array;

export function chooseDiffStyle(): DiffStyle {
  return { kind: stdout.isTTY ? "terminal" : "patch", color: usesColor(stdout) };
}

/** Gives a function that shows a change to a member. */
export async function loadDiffer({ kind, color }: DiffStyle): Promise<Differ> {
  const { bytePatch, findPatchRoot, patchName, readableDiff } = await import("../report/diff.js");
  if (kind === "terminal") {
    const colors = picocolors.createColors(color);
    return ({ path, text, encoding }, { after }) =>
      readableDiff(path, text, decode(after, encoding).text, colors);
  }
  const root = findPatchRoot();
  return (member, change) => bytePatch(patchName(member, root), change, root);
}
