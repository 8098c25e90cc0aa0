import { InputError } from "@wardroom/schema/messages/input-error";
import type { Geometry } from "geojson";
import type { Findings } from "../formats/findings.ts";
import { type Polygon, polygonsOf, positionsOf } from "./geometry.ts";
import { Locator } from "./locator.ts";
import type { Point } from "./mapshaper.ts";
import { mend } from "./mend.ts";
import { Mesh } from "./mesh.ts";
import { type Plane, planeAround } from "./projection.ts";
import { type Survey, survey } from "./survey.ts";

/** The units laid out in a plane, and measured. */
export interface Land extends Survey {
  plane: Plane;
  mesh: Mesh;
  /** Finds units by their mended shapes. */
  locator: Locator;
  /** Null for a unit that was never drawn. */
  innerPoints: (Point | null)[];
  /** The shapes are stand-in tiles. */
  schematic: boolean;
}

export function projectPolygons(geometry: Geometry | null, plane: Plane): Polygon[] {
  const closed = (ring: Point[]) => (String(ring[0]) === String(ring.at(-1)) ? ring : [...ring, ring[0]]);
  return polygonsOf(geometry).map((rings) => rings.map((ring) => closed(ring.map(plane.project))));
}

export const locatorOf = (mesh: Mesh) =>
  new Locator(mesh.shapes.map((shape) => (shape ?? []).map((ring) => mesh.ringPoints(ring))));

export function landFromShapes(file: string, geometries: (Geometry | null)[], findings: Findings, snap?: number): Land {
  const areal = geometries.map((geometry) =>
    polygonsOf(geometry).some((rings) => rings[0]?.length) ? geometry : null,
  );
  if (!areal.some(Boolean)) throw new InputError("units.noPolygons", { file });
  const plane = planeAround(positionsOf(areal));
  const polygons = areal.map((geometry) => projectPolygons(geometry, plane));
  const mesh = new Mesh(polygons);
  if (!mesh.arcs) throw new InputError("units.noPolygons", { file });
  mend(mesh, findings, snap);
  if (!mesh.shapes.some((shape) => shape?.length)) throw new InputError("units.noPolygons", { file });
  // A unit that another covered whole has lost its shape, but we still know where it was.
  const whereDrawn = (unit: number) => (polygons[unit].length > 0 ? new Mesh([polygons[unit]]).innerPoint(0) : null);
  const innerPoints = polygons.map((_, unit) => mesh.innerPoint(unit) ?? whereDrawn(unit));
  return { ...survey(mesh), plane, mesh, locator: locatorOf(mesh), innerPoints, schematic: false };
}
