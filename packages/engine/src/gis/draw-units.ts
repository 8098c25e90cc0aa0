import { polygonContains } from "d3-polygon";
import type { GeometryObject } from "topojson-specification";
import type { RegionShapes } from "../region/shapes.ts";
import { boxOf, median } from "./geometry.ts";
import { mapshaper, type Point, type Shape } from "./mapshaper.ts";
import type { Mesh } from "./mesh.ts";
import type { Plane } from "./projection.ts";

/** Detail finer than this share of a small unit's width is not drawn. */
const FINEST_SHARE = 1 / 120;
const METRES_A_DEGREE = 111_000;

/** Gives each hole to the smallest outer ring around it. */
function groupRings(mesh: Mesh, shape: Shape): number[][][] {
  if (!shape || shape.length < 2) return shape?.length ? [shape] : [];
  const rings = shape.map((arcs) => ({ arcs, area: mesh.ringArea(arcs) })).sort((a, b) => a.area - b.area);
  const polygons = rings
    .filter(({ area }) => area > 0)
    .map(({ arcs }) => ({ rings: [arcs], outline: mesh.ringPoints(arcs) }));
  for (const { arcs } of rings.filter(({ area }) => area < 0)) {
    const [from, to] = mesh.arcPoints(arcs[0]);
    const onHole: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    (polygons.find(({ outline }) => polygonContains(outline, onHole)) ?? polygons.at(-1))?.rings.push(arcs);
  }
  return polygons.map((polygon) => polygon.rings).reverse();
}

/** The units as the map draws them. This simplifies the mesh, so it comes after all measuring. */
export function drawUnits(mesh: Mesh, plane: Plane): Pick<RegionShapes, "topology" | "bounds"> {
  const geometries = mesh.shapes.map((shape): GeometryObject => {
    const polygons = groupRings(mesh, shape);
    if (polygons.length === 0) return { type: null };
    return polygons.length === 1 ? { type: "Polygon", arcs: polygons[0] } : { type: "MultiPolygon", arcs: polygons };
  });
  const areas = mesh.areas();
  const typical = median(areas);
  const finest = Math.sqrt(median(areas.filter((area) => area <= typical))) * FINEST_SHARE;
  mapshaper().cmd.simplify(mesh.dataset, { method: "dp", interval: finest, planar: true, keep_shapes: true });

  const arcs = mesh.arcs.toArray().map((arc) => arc.map(plane.unproject));
  const bounds = boxOf(arcs.flat());
  // Positions are stored in 32 bits.
  const leastStep = Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]) / 2 ** 30;
  const step = Number(Math.max(leastStep, finest / 4 / METRES_A_DEGREE).toPrecision(1));
  const steps = (arc: Point[]) => {
    const onGrid = arc.map(([x, y]) => [Math.round((x - bounds[0]) / step), Math.round((y - bounds[1]) / step)]);
    return onGrid.map(([x, y], at) => (at === 0 ? [x, y] : [x - onGrid[at - 1][0], y - onGrid[at - 1][1]]));
  };
  return {
    bounds,
    topology: {
      type: "Topology",
      transform: { scale: [step, step], translate: [bounds[0], bounds[1]] },
      arcs: arcs.map(steps),
      objects: { units: { type: "GeometryCollection", geometries } },
    },
  };
}
