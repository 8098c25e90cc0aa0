import "./rules.css";
import { useMemo } from "react";
import type { PlanMapProps } from "../map/map-props.ts";
import { PlanMap } from "../map/plan-map.tsx";

export type Land = Pick<PlanMapProps, "region" | "shapes">;

const CHOSEN_FILL = "#8fb4dc";
const CHOSEN_LINE = "#143e6b";

interface PlacesMapProps extends Omit<PlanMapProps, "assignment"> {
  chosen?: number[];
  /** Shaded beneath the chosen units. */
  background?: { units: number[]; color: string };
}

/** The region without districts, for choosing and showing places. */
export function PlacesMap({ chosen, background, outlines, ...map }: PlacesMapProps) {
  const { length } = map.region.ids;
  const assignment = useMemo(() => new Uint16Array(length), [length]);
  const shading = useMemo(() => {
    const colors = new Array<string | null>(length).fill(null);
    for (const unit of background?.units ?? []) colors[unit] = background?.color ?? null;
    for (const unit of chosen ?? []) colors[unit] = CHOSEN_FILL;
    return colors;
  }, [length, chosen, background]);
  const lines = useMemo(
    () => [...(outlines ?? []), { id: "chosen", units: chosen ?? [], color: CHOSEN_LINE, width: 2.5 }],
    [outlines, chosen],
  );
  return (
    <div className="map-frame">
      <PlanMap shading={shading} {...map} assignment={assignment} outlines={lines} />
    </div>
  );
}
