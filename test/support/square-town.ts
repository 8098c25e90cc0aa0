import { writeFileSync } from "node:fs";
import { join } from "node:path";

const SIDE = 4;
const DEGREES = 0.01;

/** Writes a fictional region of 4 × 4 blocks of 100 people, for 4 equal districts. Each row is a ward. */
export function writeSquareTown(folder: string) {
  const features = Array.from({ length: SIDE * SIDE }, (_, unit) => {
    const [column, row] = [unit % SIDE, Math.floor(unit / SIDE)];
    const ring = ["00", "10", "11", "01", "00"].map(([x, y]) => [(column + +x) * DEGREES, (row + +y) * DEGREES]);
    return {
      type: "Feature",
      properties: { id: `b${unit}`, ward: `W${row + 1}`, people: 100 },
      geometry: { type: "Polygon", coordinates: [ring] },
    };
  });
  const region = {
    name: "Fictional square town",
    districts: 4,
    tolerance: 0.01,
    units: { file: "blocks.geojson", id: "id", population: "people" },
    levels: [{ name: "ward", column: "ward" }],
  };
  writeFileSync(join(folder, "blocks.geojson"), JSON.stringify({ type: "FeatureCollection", features }));
  writeFileSync(join(folder, "region.json"), JSON.stringify(region));
  return join(folder, "region.json");
}
