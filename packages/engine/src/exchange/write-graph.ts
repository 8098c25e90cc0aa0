import type { PlanToWrite } from "./write-plan.ts";

/** The dual graph as `gerrychain.Graph.from_json` reads it. Lengths are metres, and the plan is the key "district". */
export function writeGraph({ bundle: { region, shapes }, assignment }: PlanToWrite): string {
  const { ids, graph, area, outerBorder, levels, attributes } = region;
  const hasLengths = area.some(Boolean);
  const nodes = ids.map((id, unit) => ({
    ...Object.fromEntries(levels.map(({ name, groupNames, groupOf }) => [name, groupNames[groupOf[unit]] ?? null])),
    ...Object.fromEntries(attributes.map(({ name, values }) => [name, values[unit]])),
    id,
    population: region.population[unit],
    district: assignment[unit] || null,
    ...(!shapes.schematic && { C_X: shapes.innerPoints[unit][0], C_Y: shapes.innerPoints[unit][1] }),
    ...(hasLengths && { area: area[unit], boundary_node: outerBorder[unit] > 0, boundary_perim: outerBorder[unit] }),
  }));
  const adjacency = ids.map((_, unit) => {
    const [from, to] = [graph.offsets[unit], graph.offsets[unit + 1]];
    return Array.from(graph.neighbors.subarray(from, to), (neighbor, arc) => ({
      id: ids[neighbor],
      ...(hasLengths && { shared_perim: graph.border[from + arc] }),
    }));
  });
  return JSON.stringify({ directed: false, multigraph: false, graph: [], nodes, adjacency });
}
