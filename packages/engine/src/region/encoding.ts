import { InputError } from "@wardroom/schema/messages/input-error";
import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import type { RegionBundle, UnitTopology } from "./shapes.ts";

/** The part of a region that every page needs. */
export type RegionCore = Pick<RegionBundle, "region" | "shapes" | "findings">;

/*
 * The stored form, which is also what the page is sent: the format's number, the count of typed arrays, each of them,
 * and then JSON in which {"$array": n} stands for the nth. An array is its type, its length and a scale. Scale 0 is
 * followed by raw doubles; any other, by the steps between its values times that scale, as signed varints.
 * Every number comes back exactly, so the page scores a plan just as the server does.
 */
const FORMAT = 1;
const TYPES = [Float64Array, Int32Array, Uint16Array];
const FINEST_SCALE = 2 ** 20;
const RAW = 0;
type Numbers = Float64Array | Int32Array | Uint16Array;

/** The least power of two that makes every value whole. */
function scaleOf(values: Numbers): number {
  let scale = 1;
  for (const value of values) {
    if (!(Math.abs(value) < 2 ** 31)) return RAW;
    while (!Number.isInteger(value * scale)) {
      scale *= 2;
      if (scale > FINEST_SCALE) return RAW;
    }
  }
  return scale;
}

function writeNumbers(encoder: encoding.Encoder, values: Numbers): void {
  const scale = scaleOf(values);
  for (const field of [TYPES.findIndex((type) => values instanceof type), values.length, scale])
    encoding.writeVarUint(encoder, field);
  values.forEach((value, at) => {
    if (scale === RAW) encoding.writeFloat64(encoder, value);
    else encoding.writeVarInt(encoder, (value - (values[at - 1] ?? 0)) * scale);
  });
}

function readNumbers(decoder: decoding.Decoder): Numbers {
  const [type, length, scale] = [0, 1, 2].map(() => decoding.readVarUint(decoder));
  if (length > decoder.arr.length) throw new RangeError("An array is longer than the data that holds it.");
  const values = new TYPES[type](length);
  for (let at = 0; at < length; at++) {
    values[at] =
      scale === RAW
        ? decoding.readFloat64(decoder)
        : (at > 0 ? values[at - 1] : 0) + decoding.readVarInt(decoder) / scale;
  }
  return values;
}

interface FlatTopology {
  rest: Omit<UnitTopology, "arcs">;
  $arcs: { lengths: Int32Array; x: Int32Array; y: Int32Array };
}

/** As whole positions, an arc's first point becomes a short step from the end of the one before. */
function flattenArcs({ arcs, ...rest }: UnitTopology): FlatTopology {
  const along = (axis: number) =>
    Int32Array.from(
      arcs.flatMap((arc) => {
        let position = 0;
        return arc.map((step) => {
          position += step[axis];
          return position;
        });
      }),
    );
  return { rest, $arcs: { lengths: Int32Array.from(arcs, (arc) => arc.length), x: along(0), y: along(1) } };
}

function restoreArcs({ rest, $arcs: { lengths, x, y } }: FlatTopology): UnitTopology {
  let next = 0;
  const stepTo = (_: unknown, point: number) => {
    const at = next++;
    return point === 0 ? [x[at], y[at]] : [x[at] - x[at - 1], y[at] - y[at - 1]];
  };
  return { ...rest, arcs: Array.from(lengths, (length) => Array.from({ length }, stepTo)) };
}

export function encodePart(part: RegionCore | RegionBundle["blocks"] | RegionBundle["overlays"]): Uint8Array {
  const arrays: Numbers[] = [];
  const json = JSON.stringify(part, (key, value) => {
    if (key === "topology") return flattenArcs(value);
    return ArrayBuffer.isView(value) ? { $array: arrays.push(value as Numbers) - 1 } : value;
  });
  const encoder = encoding.createEncoder();
  encoding.writeVarUint(encoder, FORMAT);
  encoding.writeVarUint(encoder, arrays.length);
  for (const values of arrays) writeNumbers(encoder, values);
  encoding.writeUint8Array(encoder, new TextEncoder().encode(json));
  return encoding.toUint8Array(encoder);
}

/** A reviver would visit every coordinate, which takes ten times as long as parsing them. */
function restoreArrays(value: unknown, arrays: Numbers[]): unknown {
  if (typeof value !== "object" || value === null) return value;
  if ("$array" in value) return arrays[value.$array as number];
  if ("type" in value) return value;
  const holder = value as Record<string, unknown>;
  for (const key of Object.keys(holder)) holder[key] = restoreArrays(holder[key], arrays);
  return "$arcs" in holder ? restoreArcs(value as FlatTopology) : holder;
}

export function decodePart<Part extends Parameters<typeof encodePart>[0]>(bytes: Uint8Array): Part {
  if (bytes[0] > FORMAT) throw new InputError("region.newer");
  try {
    const decoder = decoding.createDecoder(bytes.subarray(1));
    const arrays: Numbers[] = [];
    for (let left = decoding.readVarUint(decoder); left > 0; left--) arrays.push(readNumbers(decoder));
    return restoreArrays(JSON.parse(new TextDecoder().decode(decoding.readTailAsUint8Array(decoder))), arrays) as Part;
  } catch {
    throw new InputError("region.damaged");
  }
}
