import earcut from "earcut";
import type { UnitGeometry } from "../unit-geometry.ts";

interface Triangles {
  /** For each corner: x and y from the geometry's origin, and its unit. */
  corners: Float32Array;
  indices: Uint32Array;
}

function appendRing({ points, arcStarts, origin }: UnitGeometry, ring: number[], outline: number[]): void {
  for (const signed of ring) {
    const arc = signed < 0 ? ~signed : signed;
    const [first, last] = [arcStarts[arc], arcStarts[arc + 1] - 1];
    // Each arc's last point is the next one's first.
    for (let step = 0; step < last - first; step++) {
      const at = 2 * (signed < 0 ? last - step : first + step);
      outline.push(points[at] - origin[0], points[at + 1] - origin[1]);
    }
  }
}

export function triangulate(geometry: UnitGeometry): Triangles {
  const corners: number[] = [];
  const indices: number[] = [];
  geometry.polygons.forEach((polygons, unit) => {
    for (const rings of polygons) {
      const outline: number[] = [];
      const holes: number[] = [];
      for (const ring of rings) {
        if (outline.length > 0) holes.push(outline.length / 2);
        appendRing(geometry, ring, outline);
      }
      const first = corners.length / 3;
      for (const index of earcut(outline, holes)) indices.push(first + index);
      for (let at = 0; at < outline.length; at += 2) corners.push(outline[at], outline[at + 1], unit);
    }
  });
  return { corners: new Float32Array(corners), indices: new Uint32Array(indices) };
}
