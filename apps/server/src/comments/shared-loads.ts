/**
 * Lets callers with the same key share a load, since one comment makes a whole room ask again. Nobody joins a load
 * that has begun, which might miss what they have just been told of: they share the next one.
 */
export function sharedLoads<Value>() {
  const lines = new Map<string, { running: Promise<unknown>; next?: Promise<Value> }>();

  function begin(key: string, load: () => Promise<Value>): Promise<Value> {
    const result = load();
    const end = () => {
      if (!lines.get(key)?.next) lines.delete(key);
    };
    lines.set(key, { running: result.then(end, end) });
    return result;
  }

  return (key: string, load: () => Promise<Value>): Promise<Value> => {
    const line = lines.get(key);
    if (!line) return begin(key, load);
    line.next ??= line.running.then(() => begin(key, load));
    return line.next;
  };
}
