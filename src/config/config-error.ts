import { closest, distance } from "fastest-levenshtein";
import { ConfigurationError, messageOf } from "../files/failures.js";
import { shownPath } from "../files/paths.js";
import { maskPasswords } from "../syntax/passwords.js";

export const QUOTING_HINT =
  "In YAML, put quotes around a value that begins with & or *, or that has a comma and stands in { } or [ ].";

/** `key` is the path to the wrong value, such as `rewrites[2].replace`. */
export function configError(file: string, key: string, message: string): ConfigurationError {
  return new ConfigurationError(
    `${shownPath(file)}: ${key === "" ? "" : `${key}: `}${maskPasswords(message)}`,
  );
}

/** Runs a step that may throw, and says which file and key it was for. */
export function atKey<Result>(file: string, key: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw configError(file, key, messageOf(error));
  }
}

export function suggestKey(given: string, known: readonly string[]): string {
  if (known.length === 0) return "";
  const lower = given.toLowerCase();
  const nearest = known.find((name) => name.toLowerCase() === lower) ?? closest(given, known);
  const other = nearest.toLowerCase();
  const isNear =
    distance(lower, other) <= Math.max(lower.length, other.length) / 2 || other.includes(lower);
  return isNear ? ` Did you mean "${nearest}"?` : "";
}
