import { neighborsOf } from "../region/graph.ts";
import type { Assignment, Region } from "../region/region.ts";

/** For each district, the unit farthest inside it, where its number is sure to read as its own. */
export function labelUnits({ graph, outerBorder, area }: Region, assignment: Assignment): Map<number, number> {
  const radius = area.map((size) => Math.sqrt(size) / 2 || 1);
  const depth = new Float64Array(assignment.length).fill(Infinity);
  const waiting: number[] = [];
  assignment.forEach((district, unit) => {
    let onEdge = outerBorder[unit] > 0;
    for (let arc = graph.offsets[unit]; !onEdge && arc < graph.offsets[unit + 1]; arc++) {
      onEdge = assignment[graph.neighbors[arc]] !== district;
    }
    if (district === 0 || !onEdge) return;
    depth[unit] = radius[unit];
    waiting.push(unit);
  });
  for (const unit of waiting) {
    for (const next of neighborsOf(graph, unit)) {
      if (assignment[next] !== assignment[unit]) continue;
      if (depth[next] === Infinity) waiting.push(next);
      depth[next] = Math.min(depth[next], depth[unit] + radius[unit] + radius[next]);
    }
  }
  const deepest = new Map<number, number>();
  assignment.forEach((district, unit) => {
    const best = deepest.get(district);
    if (district !== 0 && (best === undefined || depth[unit] > depth[best])) deepest.set(district, unit);
  });
  return deepest;
}
