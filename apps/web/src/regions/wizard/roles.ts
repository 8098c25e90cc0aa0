import type { LayerFacts } from "@wardroom/schema/layer-facts";
import { MOST_DISTRICTS } from "@wardroom/schema/limits";
import type { RegionFile, Source } from "@wardroom/schema/region-file";

/** What a layer is to the region: the key of the region file under which it is named. */
export type Role = "units" | "people" | (typeof LISTS)[number] | "unused";

const LISTS = ["plans", "barriers", "overlays", "places"] as const;
/** Fewer shapes than this are more likely parks or campuses. */
const FEWEST_PRECINCTS = 10;
export const BLANK_REGION: RegionFile = { units: { file: "" } };

export const ROLES_OF: Record<LayerFacts["kind"], Role[]> = {
  polygons: ["units", "people", "plans", "overlays", "barriers", "places"],
  graph: ["units"],
  lines: ["barriers", "overlays"],
  points: ["people", "places", "plans"],
  table: ["people", "plans"],
  plan: ["plans"],
  unreadable: [],
};

const baseName = (path: string) => path.replace(/^.*[\\/]/, "");
const stemOf = (path = "") =>
  baseName(path)
    .replace(/\.\w+$/, "")
    .toLowerCase();

/** A browser sends files without their folders, so only the last part of a path counts. */
export function namesLayer(entry: object | undefined, { file, layer }: Pick<Source, "file" | "layer">): boolean {
  const source = entry as Partial<Source> | undefined;
  const isSameFile = baseName(source?.file ?? "").toLowerCase() === baseName(file).toLowerCase();
  return isSameFile && (!layer || stemOf(source?.layer) === stemOf(layer));
}

export function roleOf(region: RegionFile, layer: LayerFacts): Role {
  const single = (["units", "people"] as const).find((role) => namesLayer(region[role], layer));
  return single ?? LISTS.find((role) => region[role]?.some((entry) => namesLayer(entry, layer))) ?? "unused";
}

/** "roosevelt_boulevard.geojson" becomes "Roosevelt boulevard". */
export function titleOf({ file, layer }: LayerFacts): string {
  const words =
    baseName(layer ?? file)
      .replace(/\.\w+$/, "")
      .replace(/[-_]+/g, " ")
      .trim()
      .slice(0, 190) || file;
  return words[0].toUpperCase() + words.slice(1);
}

/** The wanted name, with a number after it if it is taken. */
export function freeName(wanted: string, taken: readonly object[] = []): string {
  const names = new Set(taken.map((entry) => ("name" in entry ? String(entry.name).toLowerCase() : "")));
  let name = wanted;
  for (let number = 2; names.has(name.toLowerCase()); number++) name = `${wanted} ${number}`;
  return name;
}

const LEVEL_NAMES =
  /^(ward|county|countyfp|tract|tractce|neighbou?rhood|nbhd|borough|town|municipality|island|barrio|prov(ince|incia)?)[ _]?(name|num|no|id|\d*)$/i;

function guessLevels({ columns, rows }: LayerFacts): RegionFile["levels"] {
  return columns
    .filter(({ name, distinct }) => LEVEL_NAMES.test(name) && distinct > 1 && distinct <= rows / 2)
    .slice(0, 2)
    .map(({ name }) => ({ name: name.toLowerCase(), column: name }));
}

const columnOf = (layer: LayerFacts, column?: string) => layer.columns.find(({ name }) => name === column);

/** True where several shapes share a value of the column, and so would have to be merged. */
export const repeats = (layer: LayerFacts | undefined, column?: string): true | undefined =>
  (layer && (columnOf(layer, column)?.distinct ?? layer.rows) < layer.rows) || undefined;

function without(region: RegionFile, layer: LayerFacts): RegionFile {
  const lists = LISTS.map((role) => [role, region[role]?.filter((entry) => !namesLayer(entry, layer))]);
  return {
    ...region,
    ...Object.fromEntries(lists),
    ...(namesLayer(region.people, layer) && { people: undefined }),
    ...(namesLayer(region.units, layer) && BLANK_REGION),
  };
}

/** Gives a layer a role. Columns and links that belonged to what it replaces are chosen afresh. */
export function withRole(before: RegionFile, layers: LayerFacts[], layer: LayerFacts, role: Role): RegionFile {
  const region = without(before, layer);
  const source = { file: layer.file, layer: layer.layer };
  if (role === "units") {
    Object.assign(region, {
      units: { ...source, id: layer.id, merge: repeats(layer, layer.id) },
      levels: guessLevels(layer),
      links: undefined,
    });
    region.name ??= titleOf(layer);
  } else if (role === "people") region.people = source;
  else if (role === "places") region.places = [...(region.places ?? []), source];
  else if (role !== "unused") {
    const list = region[role] ?? [];
    Object.assign(region, { [role]: [...list, { ...source, name: freeName(titleOf(layer), list) }] });
  }
  if (region.units === before.units && region.people === before.people) return region;
  const population = layers.find((other) => namesLayer(region.people ?? region.units, other))?.population;
  return { ...region, units: { ...region.units, population }, attributes: undefined };
}

const isBlocks = (layer: LayerFacts) => /^\d{15}$/.test(columnOf(layer, layer.id)?.sample[0] ?? "");

/** A row for each district, or a table that is little more than ids and districts. */
function isPlan(layer: LayerFacts): boolean {
  const districts = columnOf(layer, layer.district)?.distinct ?? Infinity;
  if (layer.kind === "polygons") return districts <= MOST_DISTRICTS && layer.rows <= districts * 2;
  return (
    layer.kind === "plan" ||
    (layer.kind === "table" && !layer.population && (districts <= MOST_DISTRICTS || layer.columns.length <= 3))
  );
}

/** The most detailed shapes, unless those are census blocks that can give precincts their population. */
function guessUnits(largestFirst: LayerFacts[]): LayerFacts | undefined {
  const areas = largestFirst.filter(({ kind }) => kind === "polygons" || kind === "graph");
  const [first = areas[0], second] = areas.filter((layer) => !isPlan(layer));
  const arePrecincts = second && second.rows >= FEWEST_PRECINCTS && !second.population;
  return arePrecincts && first.population && isBlocks(first) ? second : first;
}

/** Gives each of the `fresh` layers its likeliest role. */
export function guessRoles(before: RegionFile, layers: LayerFacts[], fresh: LayerFacts[]): RegionFile {
  const waiting = fresh.filter((layer) => roleOf(before, layer) === "unused").sort((a, b) => b.rows - a.rows);
  const units = before.units.file ? undefined : guessUnits(waiting);
  let region = units ? withRole(before, layers, units, "units") : before;
  for (const layer of waiting.filter((other) => other !== units)) {
    const holdsPeople =
      !region.people && (layer.population ? !region.units.population || layer.kind === "table" : false);
    const usual = { polygons: "overlays", lines: "barriers", points: "places", table: "people" } as const;
    const role = isPlan(layer) ? "plans" : holdsPeople ? "people" : usual[layer.kind as keyof typeof usual];
    if (!role || (role === "people" && region.people) || (role === "places" && layer.population)) continue;
    region = withRole(region, layers, layer, role);
    if (role === "plans") region.districts ??= columnOf(layer, layer.district)?.distinct;
  }
  return region;
}
