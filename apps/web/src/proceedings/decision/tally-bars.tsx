import "./decision.css";
import type { ReactNode } from "react";
import { useFormat } from "../../language/language.ts";

interface TallyBarsProps {
  rows: { id: string; label: ReactNode; count: number }[];
  total: number;
  /** Marked on every bar. */
  needed?: number;
}

export function TallyBars({ rows, total, needed }: TallyBarsProps) {
  const format = useFormat();
  const along = (count: number) => `${(100 * count) / Math.max(1, total)}%`;
  return (
    <div className="tally">
      {rows.map(({ id, label, count }) => (
        <div key={id}>
          <div className="row row-between">
            {label}
            <strong>{format.number(count)}</strong>
          </div>
          <div className="tally-bar" aria-hidden>
            <span style={{ width: along(count) }} />
            {needed !== undefined && <i style={{ left: along(needed) }} />}
          </div>
        </div>
      ))}
    </div>
  );
}
