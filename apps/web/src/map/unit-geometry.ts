import type { Bounds, RegionShapes, UnitTopology } from "@wardroom/engine/region/shapes";
import Flatbush from "flatbush";
import { transform } from "topojson-client";
import { type Box, boxAround, type Point, toBounds, toBox, toPlane } from "./plane.ts";

/**
 * A region's shapes on the plane. An arc is a stretch of border, held once for the units on both of its sides: its
 * points are `arcStarts[arc]` up to `arcStarts[arc + 1]`, with x and y in turn in `points`.
 */
export interface UnitGeometry {
  points: Float64Array;
  arcStarts: Int32Array;
  /** The unit on each side of an arc; `otherSide` is -1 at the region's edge. */
  oneSide: Int32Array;
  otherSide: Int32Array;
  /** For each unit, its polygons' rings as arcs; `~arc` is an arc walked backwards. */
  polygons: number[][][][];
  /** Four numbers a unit, and an index over them. */
  boxes: Float64Array;
  index: Flatbush;
  /** The middle of the region. WebGL counts from here, since its floats are too short for the whole world. */
  origin: Point;
  /** The side of a middling unit. */
  usualSize: number;
}

const known = new WeakMap<RegionShapes, UnitGeometry>();

export function geometryOf(shapes: RegionShapes): UnitGeometry {
  const geometry = known.get(shapes) ?? layOut(shapes);
  known.set(shapes, geometry);
  return geometry;
}

export function forEachArc({ polygons }: Pick<UnitGeometry, "polygons">, unit: number, visit: (arc: number) => void) {
  for (const rings of polygons[unit]) for (const ring of rings) for (const arc of ring) visit(arc < 0 ? ~arc : arc);
}

export function boundsOfUnits(shapes: RegionShapes, units: readonly number[]): Bounds {
  const { boxes } = geometryOf(shapes);
  const corner = (at: number): Point => [boxes[at], boxes[at + 1]];
  return toBounds(boxAround(units.flatMap((unit) => [corner(unit * 4), corner(unit * 4 + 2)])));
}

function projectArcs(topology: UnitTopology) {
  const arcStarts = new Int32Array(topology.arcs.length + 1);
  topology.arcs.forEach((arc, at) => {
    arcStarts[at + 1] = arcStarts[at] + arc.length;
  });
  const points = new Float64Array(arcStarts[topology.arcs.length] * 2);
  const decode = transform(topology.transform ?? null);
  let next = 0;
  for (const arc of topology.arcs) {
    arc.forEach((step, along) => {
      [points[next++], points[next++]] = toPlane(decode(step, along > 0));
    });
  }
  return { points, arcStarts };
}

function layOut({ topology, innerPoints, bounds }: RegionShapes): UnitGeometry {
  const { points, arcStarts } = projectArcs(topology);
  const polygons = topology.objects.units.geometries.map((shape) =>
    shape.type === "Polygon" ? [shape.arcs] : shape.type === "MultiPolygon" ? shape.arcs : [],
  );
  const oneSide = new Int32Array(topology.arcs.length).fill(-1);
  const otherSide = oneSide.slice();
  const boxes = new Float64Array(polygons.length * 4);
  const sizes = new Float64Array(polygons.length);
  const index = new Flatbush(polygons.length);
  for (let unit = 0; unit < polygons.length; unit++) {
    const box: Box = boxAround([toPlane(innerPoints[unit])]);
    forEachArc({ polygons }, unit, (arc) => {
      (oneSide[arc] < 0 ? oneSide : otherSide)[arc] = unit;
      for (let at = arcStarts[arc] * 2; at < arcStarts[arc + 1] * 2; at++) {
        box[at & 1] = Math.min(box[at & 1], points[at]);
        box[2 + (at & 1)] = Math.max(box[2 + (at & 1)], points[at]);
      }
    });
    boxes.set(box, unit * 4);
    index.add(...box);
    sizes[unit] = Math.sqrt((box[2] - box[0]) * (box[3] - box[1]));
  }
  index.finish();
  const [left, top, right, bottom] = toBox(bounds);
  const origin: Point = [(left + right) / 2, (top + bottom) / 2];
  const usualSize = sizes.sort()[sizes.length >> 1] || 1;
  return { points, arcStarts, oneSide, otherSide, polygons, boxes, index, origin, usualSize };
}
