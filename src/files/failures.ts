import { type Place, JclError } from "../syntax/errors.js";

/** What went wrong with a path, as plain data. */
export interface Failure {
  readonly path: string;
  readonly message: string;
  readonly place?: Place;
}

/** An error that is not one member's, and stops the run before any file is touched. */
export class ConfigurationError extends JclError {}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EBUSY: "another program is using it",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "it does not exist",
  ENOSPC: "the disk is full",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ERR_FS_FILE_TOO_LARGE: "it is too large",
  ERR_STRING_TOO_LONG: "it is too large",
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Words a failure of the system for the user. `action` is such as "read the file". */
export function cannot(action: string, error: unknown): JclError {
  if (error instanceof JclError) return error;
  return new JclError(`Cannot ${action}: ${CAUSES[errorCode(error) ?? ""] ?? messageOf(error)}.`);
}

/** Whether `cannot` worded it. */
export function isAboutAccess({ message }: Failure): boolean {
  return message.startsWith("Cannot ");
}

export function failureOf(path: string, error: unknown): Failure {
  if (error instanceof JclError) return { path, message: error.message, place: error.place };
  if (error instanceof Error && "syscall" in error && error.syscall === "uv_cwd")
    return { path, message: cannot("use the current folder", error).message };
  return { path, message: `This is a bug in jcltidy; please report it: ${messageOf(error)}` };
}
