import { fictionalCity } from "@wardroom/engine/fictional/city";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { View } from "./camera.ts";
import { districtHearts, sampleUnits } from "./district-hearts.ts";
import { unitAt, unitsSwept } from "./hit-test.ts";
import { toBox, toPlane } from "./plane.ts";

const { region, shapes } = await fictionalCity(2, 300);
const points = shapes.innerPoints.map(toPlane);
const anyUnit = fc.nat(points.length - 1);

describe("finding units on the map", () => {
  it("finds each unit at its own inner point, and none outside the region", () => {
    expect(points.map((point) => unitAt(shapes, point))).toEqual([...points.keys()]);
    expect(unitAt(shapes, toPlane([shapes.bounds[0] - 1, shapes.bounds[1]]))).toBeNull();
  });

  it("a stroke touches every unit on its path however fast it is, and a wider brush loses none", () => {
    const property = fc.property(anyUnit, anyUnit, fc.nat(200), (first, last, radius) => {
      const [from, to] = [points[first], points[last]];
      const along = (share) =>
        unitAt(shapes, [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share]);
      const passed = Array.from({ length: 101 }, (_, step) => along(step / 100)).filter((unit) => unit !== null);
      const thin = unitsSwept(shapes, from, to, 0);
      expect(thin).toEqual(expect.arrayContaining(passed));
      expect(thin.length).toBeLessThan(points.length / 4);
      expect(unitsSwept(shapes, from, to, radius)).toEqual(expect.arrayContaining(thin));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it("puts each district's number on its own land, wherever the map looks", () => {
    const { assignment } = region.plans[0];
    const [left, , right] = toBox(shapes.bounds);
    const property = fc.property(anyUnit, fc.integer({ min: 1, max: 20 }), (unit, zoom) => {
      const [x, y] = points[unit];
      const view: View = { x, y, scale: (600 * zoom) / (right - left), width: 700, height: 500 };
      const hearts = districtHearts(sampleUnits(shapes, view), assignment);
      expect(hearts.map(([district]) => district)).toContain(assignment[unit]);
      for (const [district, point] of hearts) expect(assignment[unitAt(shapes, point)]).toBe(district);
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });
});
