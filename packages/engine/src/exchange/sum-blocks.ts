import type { Findings } from "../formats/findings.ts";
import { neighborsOf } from "../region/graph.ts";
import { type Assignment, allUnits } from "../region/region.ts";
import type { RegionBundle } from "../region/shapes.ts";

/** Lets empty blocks settle a unit in which nobody lives, and nothing else. */
const EMPTY_WEIGHT = 1e-9;

/** Weights by district. */
export class Tally extends Map<number, number> {
  add(district: number, weight: number): void {
    this.set(district, (this.get(district) ?? 0) + weight);
  }

  /** The lower number on a tie; 0 if there is none. */
  winner(): number {
    return [...this].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0] ?? 0;
  }
}

/** Gives each unit the district of most of its people. Undefined stands for what the file did not list. */
export function sumBlocks(
  { region, blocks }: RegionBundle,
  ofBlock: (number | undefined)[],
  ofUnit: (number | undefined)[],
  findings: Findings,
): Assignment {
  const tallies = region.ids.map(() => new Tally());
  blocks?.unit.forEach((unit, block) => {
    const district = ofBlock[block] ?? 0;
    tallies[unit].add(district, blocks.population[block] + (district ? EMPTY_WEIGHT : 0));
  });
  const assignment = Uint16Array.from(tallies, (tally, unit) => ofUnit[unit] ?? tally.winner());

  const outvoted = tallies.map((tally, unit) =>
    [...tally].reduce((sum, [district, people]) => sum + (district === assignment[unit] ? 0 : people), 0),
  );
  const split = allUnits(region).filter((unit) => outvoted[unit] > 1e-3);
  const people = Math.round(split.reduce((sum, unit) => sum + outvoted[unit], 0));
  findings.warn("planFile.splitByBlocks", { people }, { units: split });

  const blockless = allUnits(region).filter((unit) => tallies[unit].size === 0 && ofUnit[unit] === undefined);
  for (const unit of blockless) {
    const around = new Tally();
    neighborsOf(region.graph, unit).forEach((neighbor, arc) => {
      if (assignment[neighbor]) around.add(assignment[neighbor], region.graph.border[region.graph.offsets[unit] + arc]);
    });
    assignment[unit] = around.winner();
  }
  findings.note("planFile.blockless", {}, { units: blockless.filter((unit) => assignment[unit]) });
  return assignment;
}
