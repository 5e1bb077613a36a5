/** A module to itself, since the quick build has its own copy of each task and replaces this. */
export function importTask(url: string): Promise<unknown> {
  return import(url);
}
