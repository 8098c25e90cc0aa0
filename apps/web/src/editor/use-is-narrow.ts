import { useCallback, useMemo, useSyncExternalStore } from "react";

/** Up to this width the panel is a bottom sheet; editor.css has the same figure. */
const PHONE_PIXELS = 760;

export function useIsNarrow(pixels = PHONE_PIXELS): boolean {
  const query = useMemo(() => matchMedia(`(max-width: ${pixels}px)`), [pixels]);
  const subscribe = useCallback(
    (onChange: () => void) => {
      query.addEventListener("change", onChange);
      return () => query.removeEventListener("change", onChange);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => query.matches);
}
