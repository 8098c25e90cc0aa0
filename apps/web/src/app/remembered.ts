/** A small value kept in this browser. Storage can be off or full, and the page must work all the same. */
export function remembered<Value>(name: string) {
  const key = `wardroom:1:${name}`;
  return {
    read(): Value | undefined {
      try {
        return JSON.parse(localStorage.getItem(key) ?? "null") ?? undefined;
      } catch {
        return undefined;
      }
    },
    write(value: Value | undefined): void {
      try {
        if (value === undefined) localStorage.removeItem(key);
        else localStorage.setItem(key, JSON.stringify(value));
      } catch {
        // The value lasts for this visit only.
      }
    },
  };
}
