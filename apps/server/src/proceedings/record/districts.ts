import { type Assignment, populationOf } from "@wardroom/engine/region/region";
import type { RegionBundle } from "@wardroom/engine/region/shapes";
import { merge } from "topojson-client";

/** A plan's districts as GeoJSON, from the shapes that the page draws. */
export function districtsGeoJson({ region, shapes: { topology } }: RegionBundle, assignment: Assignment): string {
  const districts = [...new Set(assignment)].filter(Boolean).sort((a, b) => a - b);
  const features = districts.map((district) => {
    const units = [...assignment.keys()].filter((unit) => assignment[unit] === district);
    const parts = units
      .map((unit) => topology.objects.units.geometries[unit])
      .filter((shape) => shape?.type === "Polygon" || shape?.type === "MultiPolygon");
    const properties = { district, population: populationOf(region, units) };
    return { type: "Feature", properties, geometry: merge(topology, parts) };
  });
  return JSON.stringify({ type: "FeatureCollection", features });
}
