import path from "node:path";
import ignore, { type Ignore } from "ignore";
import { findRepositoryRoot, foldersUpFrom, readIfPresent, relativePath } from "./paths.js";

/** The git ignore files that hold in a folder, nearest first. */
export type GitIgnores = readonly { readonly folder: string; readonly patterns: Ignore }[];

/** Git's default follows the file system. */
const IGNORES_CASE = process.platform === "win32" || process.platform === "darwin";

/** The ignore files above a folder, as far as the top of its repository. */
export function gitIgnoresAbove(folder: string): GitIgnores {
  const top = findRepositoryRoot(folder) ?? process.cwd();
  const folders = foldersUpFrom(folder);
  return folders
    .slice(1, folders.indexOf(top) + 1)
    .reduceRight<GitIgnores>((outer, each) => enterFolder(outer, each, () => true), []);
}

/** `holds` says whether the folder may have an entry, to save looking for what is not there. */
export function enterFolder(
  outer: GitIgnores,
  folder: string,
  holds: (name: string) => boolean,
): GitIgnores {
  // A folder that is entered although it is ignored was asked for, so its content is wanted too.
  const inherited = outer.filter((file) => !isGitIgnored([file], folder, true));
  const own = [".gitignore", ".git/info/exclude"].flatMap((name) => {
    const text = holds(name.replace(/\/.*/, "")) ? readIfPresent(path.join(folder, name)) : "";
    // Git gives every repository an exclude file of nothing but comments.
    if (text === undefined || !/^[^#\r\n]/m.test(text)) return [];
    return [{ folder, patterns: patternsOf(text, IGNORES_CASE) }];
  });
  return [...own, ...inherited];
}

export function isGitIgnored(ignores: GitIgnores, file: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of ignores) {
    const { ignored, unignored } = patterns.test(
      relativePath(folder, file) + (isFolder ? "/" : ""),
    );
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** As Prettier does, this reads `.prettierignore` in the current folder alone. */
export function readPrettierIgnore(): (path: string) => boolean {
  const text = readIfPresent(".prettierignore");
  if (text === undefined) return () => false;
  const patterns = patternsOf(text, true);
  return (file) => patterns.ignores(file);
}

function patternsOf(text: string, ignorecase: boolean): Ignore {
  return ignore({ ignorecase, allowRelativePaths: true }).add(text);
}
