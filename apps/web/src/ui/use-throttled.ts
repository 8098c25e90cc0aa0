import { useEffect, useRef, useState } from "react";

/** Follows a value at most once in `ms`, and always ends on the latest. For work too heavy for every brush move. */
export function useThrottled<Value>(value: Value, ms: number): Value {
  const [shown, setShown] = useState(() => value);
  const shownAt = useRef(0);
  useEffect(() => {
    if (value === shown) return;
    const show = () => {
      shownAt.current = performance.now();
      setShown(() => value);
    };
    const timer = setTimeout(show, shownAt.current + ms - performance.now());
    return () => clearTimeout(timer);
  }, [value, shown, ms]);
  return shown;
}
