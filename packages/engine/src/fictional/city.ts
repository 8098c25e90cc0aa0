import type { LonLat } from "@wardroom/schema/text";
import { polygonCentroid } from "d3-polygon";
import type { Feature, FeatureCollection } from "geojson";
import { buildRegion } from "../gis/build-region.ts";
import { allUnits } from "../region/region.ts";
import type { RegionBundle } from "../region/shapes.ts";
import { Random } from "../search/random.ts";
import type { Point } from "./convex.ts";
import { shareCorners } from "./corners.ts";
import { drawNeighborhoods, drawStartingPlan, drawWards } from "./groups.ts";
import { isWestOfRiver, settle } from "./residents.ts";
import { type Block, bend, layStreets, RIVER } from "./streets.ts";

const DISTRICTS = 7;
/** A whole number of districts fits on each bank, so the river can be made a hard barrier. */
const DISTRICTS_WEST = 2;
const PLACES = ["City Hall", "Central Library", "General Hospital", "Union Station", "City College"];

/** In the open Atlantic, so that no street map shows a real town beneath it. */
const CENTRE: LonLat = [-40, 30];
const METRES_A_DEGREE = 111_000;

function toLonLat(point: Point): LonLat {
  const [x, y] = bend(point);
  const shrink = Math.cos((CENTRE[1] * Math.PI) / 180);
  return [CENTRE[0] + x / METRES_A_DEGREE / shrink, CENTRE[1] + y / METRES_A_DEGREE];
}

const collection = (features: Feature[]): FeatureCollection => ({ type: "FeatureCollection", features });

/** An invented city of about `size` street blocks. The same seed and size always give the same city. */
export async function fictionalCity(seed = 1, size = 1500): Promise<RegionBundle> {
  const random = new Random(seed);
  const blocks = layStreets(random, size);
  const rings = shareCorners(blocks.map((block) => block.ring));
  const residents = settle(random, blocks, DISTRICTS_WEST / DISTRICTS);
  const units = rings.map(
    (ring, unit): Feature => ({
      type: "Feature",
      properties: { id: `B${String(unit + 1).padStart(4, "0")}`, ...residents[unit] },
      geometry: { type: "Polygon", coordinates: [[...ring, ring[0]].map(toLonLat)] },
    }),
  );
  const riverside = [...new Set(rings.flat())].filter(([x]) => Math.abs(x - RIVER.offset) < 0.001);
  const river = riverside.sort((a, b) => a[1] - b[1]).map(toLonLat);
  const placeAt = (block: Block) => polygonCentroid(block.ring.map(toLonLat));
  const sites = random.shuffle(blocks.filter((block) => !block.park));

  const bundle = await buildRegion(
    {
      name: "Port Alder (fictional)",
      fictional: true,
      districts: DISTRICTS,
      tolerance: 0.05,
      units: { file: "blocks.geojson", noun: "block", id: "id", population: "people" },
      attributes: [
        ...["White", "Black", "Hispanic", "Asian"].map((name) => ({
          name,
          column: name.toLowerCase(),
          shareOf: "people",
        })),
        { name: "Household income", column: "income" },
      ],
      barriers: [{ name: "Alder River", file: "river.geojson" }],
      places: PLACES.map((name, place) => ({ name, at: placeAt(sites[place]) })),
      attribution: "A fictional city: its streets, people and figures are all invented.",
    },
    {
      "blocks.geojson": collection(units),
      "river.geojson": collection([
        { type: "Feature", properties: {}, geometry: { type: "LineString", coordinates: river } },
      ]),
    },
  );

  // Wards and plans must be connected, so they are drawn on the graph that the import found.
  const land = { region: bundle.region, centres: blocks.map((block) => block.centre), random };
  const banks = [true, false].map((west) => allUnits(land.region).filter((u) => isWestOfRiver(blocks[u]) === west));
  const levels = [drawWards(land), drawNeighborhoods(land, banks)];
  const plans = [{ name: "Current council map", assignment: drawStartingPlan(land) }];
  return { ...bundle, region: { ...bundle.region, levels, plans } };
}
