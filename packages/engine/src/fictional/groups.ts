import { allUnits, type Level, populationOf } from "../region/region.ts";
import { divide, type Land } from "./divide.ts";

const WARDS_A_DISTRICT = 6;
const NEIGHBORHOODS = [
  ...["Alder Heights", "Brickyard", "Candlewick", "Dovecote", "Eel Wharf", "Foundry Hill", "Glassworks", "Hatters End"],
  ...[
    "Ironside",
    "Juniper Row",
    "Kiln Park",
    "Lantern Square",
    "Millrace",
    "Nettle Green",
    "Old Ferry",
    "Pear Orchard",
  ],
  ...["Quarry Bank", "Ropewalk", "Saltmarket", "Tanners Cross", "Upper Meadow", "Vinegar Flats", "Weavers Field"],
  ...["Yarrow Common"],
];

function groupOf({ region }: Land, groups: number[][]): Int32Array {
  const positions = new Int32Array(region.ids.length);
  groups.forEach((units, group) => {
    for (const unit of units) positions[unit] = group;
  });
  return positions;
}

/** Wards are cut from balanced districts, so at least one valid plan keeps them all whole. */
export function drawWards(land: Land): Level {
  const districts = divide(land, allUnits(land.region), land.region.districts, { slack: 0.004, wiggle: 0 });
  const wards = districts.flatMap((units) => divide(land, units, WARDS_A_DISTRICT, { slack: 0.06, wiggle: 0 }));
  return { name: "ward", groupOf: groupOf(land, wards), groupNames: wards.map((_, ward) => String(ward + 1)) };
}

/** No neighborhood spans the river. */
export function drawNeighborhoods(land: Land, banks: number[][]): Level {
  const share = populationOf(land.region, banks[0]) / populationOf(land.region);
  const onFirst = Math.round(NEIGHBORHOODS.length * share);
  const groups = [onFirst, NEIGHBORHOODS.length - onFirst].flatMap((count, bank) =>
    divide(land, banks[bank], count, { slack: 0.3, wiggle: 0.01 }),
  );
  const groupNames = land.random.shuffle([...NEIGHBORHOODS]).slice(0, groups.length);
  return { name: "neighborhood", groupOf: groupOf(land, groups), groupNames };
}

/** Balanced and connected, but with wandering borders that ignore the wards: there is plenty to improve. */
export function drawStartingPlan(land: Land): Uint16Array {
  const districts = divide(land, allUnits(land.region), land.region.districts, { slack: 0.012, wiggle: 0.07 });
  return Uint16Array.from(groupOf(land, districts), (district) => district + 1);
}
