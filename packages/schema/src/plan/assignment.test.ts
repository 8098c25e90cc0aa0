import fc from "fast-check";
import { expect, it } from "vitest";
import { InputError } from "../messages/input-error.ts";
import { packAssignment, unpackAssignment } from "./assignment.ts";

it("unpacks whatever was packed", () => {
  fc.assert(
    fc.property(fc.uint16Array({ max: 500, maxLength: 300 }), (assignment) => {
      expect(unpackAssignment(packAssignment(assignment))).toEqual(assignment);
    }),
    { seed: 1 },
  );
});

it("keeps reading the first format", () => {
  expect([...unpackAssignment("1:BQECAAEDAg==")]).toEqual([1, 1, 0, 3, 3]);
});

it.each(["", "2:BQECAAEDAg==", "1:BQECAAE=", "1:BQEJ", "1://///w8B/////w8="])("refuses %j", (damaged) => {
  expect(() => unpackAssignment(damaged)).toThrow(InputError);
});
