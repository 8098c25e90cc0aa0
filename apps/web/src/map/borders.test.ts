import { fictionalCity } from "@wardroom/engine/fictional/city";
import fc from "fast-check";
import { expect, it } from "vitest";
import { followBorders } from "./borders.ts";
import { geometryOf } from "./unit-geometry.ts";

const { region, shapes } = await fictionalCity(2, 300);
const geometry = geometryOf(shapes);
const stroke = fc.tuple(fc.nat(4), fc.array(fc.nat(region.ids.length - 1), { minLength: 1, maxLength: 40 }));

it("has the same borders after any strokes as a look at every arc", () => {
  const { oneSide, otherSide } = geometry;
  const property = fc.property(fc.array(stroke, { minLength: 1 }), (strokes) => {
    const arcsBetween = followBorders(geometry);
    const plan = region.plans[0].assignment.slice();
    for (const [district, units] of strokes) {
      for (const unit of units) plan[unit] = district;
      const parts = (arc) => otherSide[arc] >= 0 && plan[oneSide[arc]] !== plan[otherSide[arc]];
      expect(arcsBetween(plan).sort((a, b) => a - b)).toEqual([...oneSide.keys()].filter(parts));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});
