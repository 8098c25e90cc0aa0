import { fromBase64, toBase64 } from "lib0/buffer";
import { createDecoder, hasContent, readVarUint } from "lib0/decoding";
import { createEncoder, toUint8Array, writeVarUint } from "lib0/encoding";
import { MOST_UNITS } from "../limits.ts";
import { InputError } from "../messages/input-error.ts";

const FORMAT = "1:";

/** An assignment as short text: the format, then base64 varints of the unit count and each run's district and length. */
export function packAssignment(assignment: ArrayLike<number>): string {
  const encoder = createEncoder();
  writeVarUint(encoder, assignment.length);
  for (let start = 0, end = 0; start < assignment.length; start = end) {
    while (end < assignment.length && assignment[end] === assignment[start]) end++;
    writeVarUint(encoder, assignment[start]);
    writeVarUint(encoder, end - start);
  }
  return FORMAT + toBase64(toUint8Array(encoder));
}

export function unpackAssignment(packed: string): Uint16Array {
  try {
    if (packed.startsWith(FORMAT)) {
      const decoder = createDecoder(fromBase64(packed.slice(FORMAT.length)));
      const count = readVarUint(decoder);
      const assignment = new Uint16Array(Math.min(count, MOST_UNITS));
      let filled = 0;
      while (hasContent(decoder)) {
        const district = readVarUint(decoder);
        const start = filled;
        filled += readVarUint(decoder);
        assignment.fill(district, start, filled);
      }
      if (filled === count && count === assignment.length) return assignment;
    }
  } catch {
    // Cut short or not base64: the same refusal as any other damage.
  }
  throw new InputError("plan.unreadable");
}
