/** Chosen so that every pair stays apart under simulated red, green and blue blindness. */
export const DISTRICT_COLORS = [
  "#7ab5f8",
  "#fa8e74",
  "#ffea79",
  "#89bba0",
  "#fbbbce",
  "#94defd",
  "#ecb33c",
  "#b996c6",
  "#adde92",
  "#d76d8b",
  "#7388d3",
  "#709150",
];
export const UNASSIGNED_COLOR = "#ecebe7";

/** Past the palette, colours come round again a shade lighter or darker; numbers tell districts apart. */
export function districtColor(district: number): string {
  if (district === 0) return UNASSIGNED_COLOR;
  const color = DISTRICT_COLORS[(district - 1) % DISTRICT_COLORS.length];
  const round = Math.floor((district - 1) / DISTRICT_COLORS.length) % 3;
  if (round === 0) return color;
  const shade = (channel: number) => Math.round(round === 1 ? (channel + 255) / 2 : channel * 0.8);
  return `#${colorChannels(color)
    .map((channel) => shade(channel).toString(16).padStart(2, "0"))
    .join("")}`;
}

export function colorChannels(color: string): [red: number, green: number, blue: number] {
  const value = Number.parseInt(color.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}
