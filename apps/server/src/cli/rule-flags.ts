import { readFile } from "node:fs/promises";
import type { Region } from "@wardroom/engine/region/region";
import { defaultRules } from "@wardroom/engine/rules/rule-book";
import { MOST_DISTRICTS } from "@wardroom/schema/limits";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { Rules } from "@wardroom/schema/rules";
import type { Command } from "commander";
import { amount, fraction, names, pair, positive, repeated, wholeNumber } from "./flag-values.ts";
import type { RegionFlags } from "./region-flags.ts";

export interface RuleFlags extends RegionFlags {
  rules?: string;
  tolerance?: number;
  keepWhole?: string;
  maxSpread?: number;
  maxPieces?: number;
  barrier?: Rules["barriers"];
  barrierCost?: Rules["barriers"];
  pin?: { place: string; district: number }[];
  apart?: string[][];
  together?: string[][];
  share?: Rules["shares"];
  maxRange?: Rules["ranges"];
  pointContiguity?: boolean;
}

const districtNumber = wholeNumber(1, MOST_DISTRICTS);

function barrierCost(text: string) {
  const [name, cost] = pair(text, "River=0.5");
  return { name, cost: positive(cost) };
}

function pin(text: string) {
  const [place, district] = pair(text, "UNIT=3");
  return { place, district: districtNumber(district) };
}

function share(text: string) {
  const [attribute, value] = pair(text, "hispanic=0.5:1");
  const [over, districts = "1"] = value.split(":");
  return { attribute, over: fraction(over), districts: districtNumber(districts) };
}

function range(text: string) {
  const [attribute, most] = pair(text, "income=60000");
  return { attribute, most: amount(most) };
}

export function withRuleFlags(command: Command): Command {
  const hardBarrier = repeated((name) => ({ name }));
  return command
    .optionsGroup("Rules:")
    .option("--tolerance <fraction>", "how far a district may be from total / K, such as 0.05", fraction)
    .option("--max-spread <people>", "the most that the largest and smallest districts may differ", amount)
    .option("--keep-whole <level>", "split no group of this level, such as ward")
    .option("--max-pieces <n>", "the most pieces that split groups of the first level may make", wholeNumber(0))
    .option("--barrier <name>", "let no district cross this barrier", hardBarrier)
    .option("--barrier-cost <name=cost>", "discourage crossing this barrier", repeated(barrierCost))
    .option("--pin <place=district>", "hold a place or unit in a district", repeated(pin))
    .option("--apart <places>", "keep these places or units, parted by commas, apart", repeated(names))
    .option("--together <places>", "keep these places or units, parted by commas, together", repeated(names))
    .option("--share <attribute=over:n>", "at least n districts in which the share is over this", repeated(share))
    .option("--max-range <attribute=most>", "cap an attribute's range within each district", repeated(range))
    .option("--point-contiguity", "count units that touch at a point as neighbours")
    .option("--rules <file>", "rules as JSON; flags add to them")
    .optionsGroup("Options:");
}

/** The region's own rules, then the file's, then the flags. */
export async function rulesFrom(region: Region, flags: RuleFlags): Promise<Rules> {
  const base = flags.rules ? await readRules(flags.rules, region) : defaultRules(region);
  const unitId = (place: string) => {
    const named = region.places.find(({ name }) => name === place);
    return named ? region.ids[named.unit] : place;
  };
  const unitLists = (lists: string[][] = []) =>
    lists.map((list) => ({ name: list.join(", "), units: list.map(unitId) }));
  const pins = (flags.pin ?? []).map(({ place, district }) => ({ name: place, unit: unitId(place), district }));
  return {
    districts: flags.districts ?? base.districts,
    tolerance: flags.tolerance ?? base.tolerance,
    maxSpread: flags.maxSpread ?? base.maxSpread,
    keepWhole: flags.keepWhole ?? base.keepWhole,
    maxPieces: flags.maxPieces === undefined ? base.maxPieces : { level: firstLevel(region), pieces: flags.maxPieces },
    barriers: joined(base.barriers, flags.barrier, flags.barrierCost),
    pins: joined(base.pins, pins),
    apart: joined(base.apart, unitLists(flags.apart)),
    together: joined(base.together, unitLists(flags.together)),
    shares: joined(base.shares, flags.share),
    ranges: joined(base.ranges, flags.maxRange),
    pointContiguity: flags.pointContiguity ?? base.pointContiguity,
  };
}

function joined<Item>(...lists: (Item[] | undefined)[]): Item[] | undefined {
  const items = lists.flatMap((list) => list ?? []);
  return items.length > 0 ? items : undefined;
}

function firstLevel({ levels }: Region): string {
  if (levels.length === 0) throw new InputError("cli.piecesNeedLevel");
  return levels[0].name;
}

async function readRules(path: string, region: Region): Promise<Rules> {
  const { rulesSchema } = await import("@wardroom/schema/rules");
  let written: object;
  try {
    written = JSON.parse((await readFile(path, "utf8")).replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new InputError("cli.badRules", { path, why: (error as Error).message });
  }
  const { data, error } = rulesSchema.safeParse({ ...defaultRules(region), ...written });
  if (data) return data;
  const [{ path: where, message }] = error.issues;
  throw new InputError("cli.badRules", { path, why: where.length > 0 ? `${where.join(".")}: ${message}` : message });
}
