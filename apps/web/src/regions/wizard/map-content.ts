import type { Region } from "@wardroom/engine/region/region";
import type { RegionBundle } from "@wardroom/engine/region/shapes";
import type { LonLat } from "@wardroom/schema/text";
import type { Geometry } from "geojson";

const SHADES = ["#e6eef5", "#cddeec", "#b0cae1", "#8fb3d4", "#6d9bc6"];
export const LINE_COLORS = { links: "#b3236e", barriers: "#1f2328", overlays: "#4d7a62", sketch: "#c2410c" };

export const lineThrough = (coordinates: LonLat[]): Geometry => ({ type: "LineString", coordinates });

/** Fifths by density, in which a wrong column or a failed join shows at a glance. Empty units are blank. */
export function densityShading({ population, area }: Region): (string | null)[] {
  const density = population.map((people, unit) => people / (area[unit] || 1));
  const sorted = density.filter((value) => value > 0).sort();
  const floors = SHADES.map((_, step) => sorted[Math.floor((sorted.length * step) / SHADES.length)]);
  return Array.from(density, (value) => SHADES[floors.findLastIndex((floor) => value >= floor)] ?? null);
}

export function outlinesOf({ shapes, overlays }: Pick<RegionBundle, "shapes" | "overlays">) {
  const lines = {
    overlays: overlays.flatMap(({ features }) => features.features.map(({ geometry }) => geometry)),
    barriers: shapes.barriers.flatMap((barrier) => barrier.lines.map(lineThrough)),
    links: shapes.links.map((link) => lineThrough(link.map((unit) => shapes.innerPoints[unit]))),
  };
  return (["overlays", "barriers", "links"] as const).map((id, weight) => ({
    id,
    geometries: lines[id],
    color: LINE_COLORS[id],
    width: 1 + weight * 1.25,
  }));
}
