import { connectedPieces } from "@wardroom/engine/region/graph";
import { allUnits, populationOf } from "@wardroom/engine/region/region";
import type { RegionBundle } from "@wardroom/engine/region/shapes";
import { sayInEnglish } from "@wardroom/schema/messages/say";
import type { Command } from "commander";
import { figure, printFacts, printJson } from "./print.ts";
import { openRegion, type RegionFlags, regionCommand } from "./region-flags.ts";

export function inspectCommand(program: Command): void {
  regionCommand(program, "inspect", "Describe a region, and what reading it mended or left out").action(
    async (path: string, flags: RegionFlags) => {
      const facts = describe(await openRegion(path, flags, { quiet: !flags.json }));
      if (flags.json) printJson(facts);
      else print(facts);
    },
  );
}

function describe({ region, shapes, findings }: RegionBundle) {
  const said = (severity: string) =>
    findings.filter((finding) => finding.severity === severity).map(({ message }) => sayInEnglish(message));
  const namesOf = (items: { name: string }[]) => items.map(({ name }) => name);
  return {
    name: region.name,
    units: region.ids.length,
    population: populationOf(region),
    districts: region.districts,
    tolerance: region.tolerance,
    adjacentPairs: region.graph.neighbors.length / 2,
    components: connectedPieces(region.graph, allUnits(region)).length,
    links: shapes.links.map((link) => link.map((unit) => region.ids[unit])),
    levels: region.levels.map(({ name, groupNames }) => ({ name, groups: groupNames.length })),
    attributes: namesOf(region.attributes),
    barriers: namesOf(region.barriers),
    places: namesOf(region.places),
    plans: namesOf(region.plans),
    warnings: said("warning"),
    notes: said("note"),
  };
}

function print(facts: ReturnType<typeof describe>): void {
  const list = (items: string[]) => items.join(", ") || "none";
  const { districts, population, tolerance } = facts;
  printFacts([
    ["Region", facts.name],
    ["Units", figure(facts.units)],
    ["Population", figure(population)],
    ["Districts", `${districts} of ${figure(population / districts)} people, ±${figure(tolerance * 100)}%`],
    ["Adjacent pairs", figure(facts.adjacentPairs)],
    ["Connected pieces", figure(facts.components)],
    ["Links across water", list(facts.links.map((link) => link.join(" – ")))],
    ["Levels", list(facts.levels.map(({ name, groups }) => `${name} (${figure(groups)})`))],
    ["Attributes", list(facts.attributes)],
    ["Barriers", list(facts.barriers)],
    ["Places", list(facts.places)],
    ["Plans", list(facts.plans)],
  ]);
  for (const warning of facts.warnings) console.log(`Warning: ${warning}`);
  for (const note of facts.notes) console.log(`Note: ${note}`);
}
