import { colorChannels, districtColor } from "@wardroom/engine/draw/palette";
import { MOST_DISTRICTS } from "@wardroom/schema/limits";
import type { PlanMapProps } from "./map-props.ts";

/** Units to a row of the texture that holds their colours. */
export const TEXTURE_WIDTH = 1024;

const OPAQUE = 0xff000000;
const BLANK = "#ffffff";
/** How much of its colour a unit keeps while others are highlighted. */
const FADED = 0.3;

function pack(color: string, strength = 1): number {
  const [red, green, blue] = colorChannels(color).map((channel) => Math.round(250 + (channel - 250) * strength));
  return red | (green << 8) | (blue << 16) | OPAQUE;
}

type Coloring = Pick<PlanMapProps, "assignment" | "labels" | "locked" | "highlight" | "shading">;

/** Red, green and blue for each unit. The fourth byte is 0 for a locked unit, which is hatched. */
export function unitColors({ assignment, labels, locked, highlight, shading }: Coloring): Uint8Array {
  const colors = new Int32Array(Math.ceil(assignment.length / TEXTURE_WIDTH) * TEXTURE_WIDTH);
  const painter = (strength: number) => {
    const ofDistrict = new Int32Array(MOST_DISTRICTS + 1);
    const ofShade = new Map<string, number>();
    return (unit: number) => {
      if (shading) {
        const shade = shading[unit] ?? BLANK;
        if (!ofShade.has(shade)) ofShade.set(shade, pack(shade, strength));
        return ofShade.get(shade) as number;
      }
      const district = assignment[unit];
      ofDistrict[district] ||= pack(labels?.get(district)?.color ?? districtColor(district), strength);
      return ofDistrict[district];
    };
  };
  const usual = painter(highlight ? FADED : 1);
  // Neighbours in the file are mostly of one district, and this runs at every brush move.
  for (let unit = 0; unit < assignment.length; unit++) {
    const asBefore = !shading && unit > 0 && assignment[unit] === assignment[unit - 1];
    colors[unit] = asBefore ? colors[unit - 1] : usual(unit);
  }
  const full = painter(1);
  for (const unit of highlight ?? []) colors[unit] = full(unit);
  if (locked) for (let unit = locked.indexOf(1); unit >= 0; unit = locked.indexOf(1, unit + 1)) colors[unit] &= ~OPAQUE;
  return new Uint8Array(colors.buffer);
}
