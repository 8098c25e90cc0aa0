import { examples, type Findings } from "../formats/findings.ts";
import { connectedPieces, neighborsOf } from "../region/graph.ts";
import { allUnits, groupMembers, populationOf, type Region } from "../region/region.ts";
import type { RegionShapes } from "../region/shapes.ts";

/** Points out what is allowed but will surprise whoever draws districts here. */
export function noteOddities(region: Region, { topology, schematic }: RegionShapes, findings: Findings): void {
  const units = allUnits(region);
  if (!schematic) {
    const { geometries } = topology.objects.units;
    findings.note("odd.multipart", {}, { units: units.filter((unit) => geometries[unit].type === "MultiPolygon") });
    const isEnclosed = (unit: number) =>
      region.area[unit] > 0 && region.outerBorder[unit] === 0 && neighborsOf(region.graph, unit).length === 1;
    findings.note("odd.enclosed", {}, { units: units.filter(isEnclosed) });
  }
  const largest = (populationOf(region) / region.districts) * (1 + region.tolerance);
  findings.warn(
    "odd.oversized",
    { most: largest },
    { units: units.filter((unit) => region.population[unit] > largest) },
  );
  for (const level of region.levels) {
    const broken = groupMembers(level)
      .map((members, group) => ({ name: level.groupNames[group], pieces: connectedPieces(region.graph, members) }))
      .filter(({ pieces }) => pieces.length > 1);
    findings.note(
      "odd.brokenGroups",
      { level: level.name, groups: broken.length, names: examples(broken.map(({ name }) => name)) },
      { units: broken.flatMap(({ pieces }) => pieces.slice(1).flat()) },
    );
    findings.note("odd.ungrouped", { level: level.name }, { units: units.filter((unit) => level.groupOf[unit] < 0) });
  }
}
