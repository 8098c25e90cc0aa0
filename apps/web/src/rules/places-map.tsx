import "./rules.css";
import { useMemo } from "react";
import { placeNames } from "../layers/place-names.ts";
import type { PlanMapProps } from "../map/map-props.ts";
import { PlanMap } from "../map/plan-map.tsx";

export type Land = Pick<PlanMapProps, "region" | "shapes">;

/** Dark enough for the white ward lines to show. */
const LAND = "#dedbd2";
const BARRIER_LINE = "#4a86c5";
const CHOSEN_FILL = "#8fb4dc";
const CHOSEN_LINE = "#143e6b";

interface PlacesMapProps extends Omit<PlanMapProps, "assignment"> {
  chosen?: number[];
  /** Shaded beneath the chosen units. */
  background?: { units: number[]; color: string };
}

/** The region without districts, for choosing and showing places. */
export function PlacesMap({ chosen, background, outlines, placeLabels, ...map }: PlacesMapProps) {
  const { region, shapes } = map;
  const { length } = region.ids;
  const names = useMemo(() => [...(placeLabels ?? []), ...placeNames(region, shapes)], [placeLabels, region, shapes]);
  const assignment = useMemo(() => new Uint16Array(length), [length]);
  const shading = useMemo(() => {
    const colors = new Array<string>(length).fill(LAND);
    for (const unit of background?.units ?? []) colors[unit] = background?.color ?? LAND;
    for (const unit of chosen ?? []) colors[unit] = CHOSEN_FILL;
    return colors;
  }, [length, chosen, background]);
  const lines = useMemo(
    () => [
      {
        id: "barriers",
        geometries: shapes.barriers.map(({ lines }) => ({ type: "MultiLineString" as const, coordinates: lines })),
        color: BARRIER_LINE,
      },
      ...(outlines ?? []),
      { id: "chosen", units: chosen ?? [], color: CHOSEN_LINE, width: 2.5 },
    ],
    [shapes, outlines, chosen],
  );
  return (
    <div className="map-frame">
      <PlanMap shading={shading} {...map} assignment={assignment} outlines={lines} placeLabels={names} />
    </div>
  );
}
