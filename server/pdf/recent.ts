const KEPT = 400;

/** Keeps results by key. Most of an invoice's text is on every invoice, and the rest must not pile up. */
export function recentResults<Value>(): (key: string, work: () => Value) => Value {
  const results = new Map<string, Value>();
  return (key, work) => {
    const result = results.get(key) ?? work();
    // A map keeps its keys in order, so this leaves the least recently used one first.
    results.delete(key);
    results.set(key, result);
    if (results.size > KEPT) results.delete(results.keys().next().value!);
    return result;
  };
}
