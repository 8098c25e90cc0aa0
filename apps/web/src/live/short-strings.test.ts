import fc from "fast-check";
import { createDecoder, readAny } from "lib0/decoding";
import { encode, writeAny } from "lib0/encoding";
import { expect, it } from "vitest";
import { speedUpShortStrings } from "./short-strings.ts";

it("writes the same bytes as the browser's codec, and reads every string back", () => {
  const text = (unit) => fc.string({ unit, maxLength: 40, size: "max" });
  const texts = fc.sample(fc.oneof(text("binary-ascii"), text("binary"), text("grapheme")), { seed: 4, numRuns: 600 });
  const written = () => encode((encoder) => writeAny(encoder, [...texts, "Peña"]));
  const native = written();
  speedUpShortStrings();
  expect(written()).toEqual(native);
  expect(readAny(createDecoder(native))).toEqual([...texts, "Peña"]);
});
