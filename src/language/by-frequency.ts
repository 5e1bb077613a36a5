/** The distinct values, the most frequent first, each with how often it occurs. */
export function byFrequency<Value>(values: readonly Value[]): { value: Value; count: number }[] {
  const counted: { value: Value; count: number }[] = [];
  const known = new Map<Value, { value: Value; count: number }>();
  for (const value of values) {
    let entry = known.get(value);
    if (!entry) {
      known.set(value, (entry = { value, count: 0 }));
      counted.push(entry);
    }
    entry.count++;
  }
  return counted.length > 1 ? counted.sort((one, other) => other.count - one.count) : counted;
}
