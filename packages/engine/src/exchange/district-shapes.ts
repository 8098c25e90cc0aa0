import { InputError } from "@wardroom/schema/messages/input-error";
import { polygonArea } from "d3-polygon";
import type { MultiPolygon } from "geojson";
import { merge } from "topojson-client";
import type { Polygon } from "topojson-specification";
import { mapPositions } from "../gis/geometry.ts";
import type { Point } from "../gis/mapshaper.ts";
import type { Assignment } from "../region/region.ts";
import type { RegionBundle } from "../region/shapes.ts";

interface DistrictShape {
  district: number;
  units: number[];
  geometry: MultiPolygon;
}

const tidy = ([x, y]: Point): Point => [Number(x.toFixed(9)), Number(y.toFixed(9))];

/** Each district that has any units, dissolved. Outer rings run anticlockwise, as GeoJSON asks. */
export function districtShapes({ region, shapes }: RegionBundle, assignment: Assignment): DistrictShape[] {
  if (shapes.schematic) throw new InputError("export.noShapes", { region: region.name });
  const members: number[][] = [];
  assignment.forEach((district, unit) => {
    if (!district) return;
    members[district] ??= [];
    members[district].push(unit);
  });
  if (members.length === 0) throw new InputError("export.blank");
  const { geometries } = shapes.topology.objects.units;
  return members.flatMap((units, district) => {
    const merged = merge(
      shapes.topology,
      units.map((unit) => geometries[unit] as Polygon),
    );
    const geometry = mapPositions(merged, tidy) as MultiPolygon;
    for (const rings of geometry.coordinates) {
      rings.forEach((ring, at) => {
        if (polygonArea(ring as Point[]) > 0 === (at === 0)) ring.reverse();
      });
    }
    return { district, units, geometry };
  });
}
