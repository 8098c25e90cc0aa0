import fc from "fast-check";
import { expect, it } from "vitest";
import { shade } from "./shading.ts";

const regionWith = (values: number[], shareOf: number[] | null) => ({
  population: new Float64Array(values.length),
  attributes: [{ name: "a", values: Float64Array.from(values), shareOf: shareOf && Float64Array.from(shareOf) }],
});

it("gives any values rising breaks, and each unit the colour that the legend says", () => {
  const value = fc.oneof(fc.constant(Number.NaN), fc.nat(3), fc.double({ min: -1e9, max: 1e9, noNaN: true }));
  const property = fc.property(fc.array(value, { minLength: 1, maxLength: 60 }), (values) => {
    const { breaks, ramp, colors } = shade(regionWith(values, null), 0);
    expect(breaks.every((start, at) => at === 0 || start > breaks[at - 1])).toBe(true);
    expect(new Set(ramp).size).toBe(breaks.length + 1);
    const legendSays = (own) => (Number.isNaN(own) ? null : ramp[breaks.filter((start) => start <= own).length]);
    expect(colors).toEqual(values.map(legendSays));
  });
  fc.assert(property, { seed: 1 });
});

it("breaks a common share at one half, and still tells the places of a rare one apart", () => {
  const whole = [1000, 1000, 1000, 0];
  expect(shade(regionWith([50, 490, 900, 0], whole), 0).breaks).toContain(0.5);
  const { colors } = shade(regionWith([1, 12, 25, 0], whole), 0);
  expect(new Set(colors).size).toBe(4);
  expect(colors[3]).toBeNull();
});
