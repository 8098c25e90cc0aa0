import { polygonArea, polygonHull } from "d3-polygon";
import fc from "fast-check";
import { expect, it } from "vitest";
import { hullOfUnits } from "./hull.ts";

// A coarse lattice, so that corners often coincide or line up.
const corner = fc.tuple(fc.integer({ min: 0, max: 12 }), fc.integer({ min: 0, max: 12 }));
const areaOf = (hull) => (hull ? Math.abs(polygonArea(hull)) : 0);

it("finds the hull that all the units' corners give, where some units have no shape", () => {
  const property = fc.property(fc.array(fc.array(corner, { maxLength: 6 }), { maxLength: 12 }), (units) => {
    const offsets = [0];
    for (const corners of units) offsets.push(offsets.at(-1) + corners.length);
    const all = units.flat();
    const hulls = { offsets, x: all.map(([x]) => x), y: all.map(([, y]) => y) };
    expect(areaOf(hullOfUnits(hulls, [...units.keys()]))).toBe(areaOf(polygonHull(all)));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
