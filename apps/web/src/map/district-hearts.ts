import type { Assignment } from "@wardroom/engine/region/region";
import type { RegionShapes } from "@wardroom/engine/region/shapes";
import { fromScreen, type View } from "./camera.ts";
import { unitAt } from "./hit-test.ts";
import type { Point } from "./plane.ts";

const CELLS = 5000;

/** The unit under each cell of a grid over the view, row by row. It is -1 off the region and all round the rim. */
interface UnitGrid {
  units: Int32Array;
  columns: number;
  pointOf(cell: number): Point;
}

export function sampleUnits(shapes: RegionShapes, view: View): UnitGrid {
  const side = Math.sqrt((view.width * view.height) / CELLS) || 1;
  const [columns, rows] = [view.width, view.height].map((length) => Math.floor(length / side) + 1);
  const pointOf = (cell: number) => fromScreen(view, [(cell % columns) * side, Math.floor(cell / columns) * side]);
  const units = new Int32Array(columns * rows).fill(-1);
  for (let cell = columns; cell < units.length - columns; cell++) {
    if ((cell + 1) % columns > 1) units[cell] = unitAt(shapes, pointOf(cell)) ?? -1;
  }
  return { units, columns, pointOf };
}

/**
 * For each district in view, the point deepest inside the part of it that shows, the roomiest district first. It
 * reads only the grid, so it costs the same in any region.
 */
export function districtHearts({ units, columns, pointOf }: UnitGrid, assignment: Assignment): [number, Point][] {
  const districts = units.map((unit) => assignment[unit] ?? 0);
  const depth = new Float32Array(units.length);
  const steps = [1, columns, columns - 1, columns + 1];
  const deepen = (cell: number, sign: 1 | -1) => {
    if (districts[cell] === 0) return;
    if (sign < 0) depth[cell] = Infinity;
    for (let at = 0; at < steps.length; at++) {
      const next = cell + sign * steps[at];
      const beyond = districts[next] === districts[cell] ? depth[next] : 0;
      depth[cell] = Math.min(depth[cell], beyond + (at < 2 ? 1 : Math.SQRT2));
    }
  };
  for (let cell = 0; cell < units.length; cell++) deepen(cell, -1);
  for (let cell = units.length - 1; cell >= 0; cell--) deepen(cell, 1);

  const deepest = new Map<number, number>();
  districts.forEach((district, cell) => {
    if (depth[cell] > depth[deepest.get(district) ?? 0]) deepest.set(district, cell);
  });
  return [...deepest].sort(([, a], [, b]) => depth[b] - depth[a]).map(([district, cell]) => [district, pointOf(cell)]);
}
