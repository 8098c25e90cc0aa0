import { connectedPieces } from "../region/graph.ts";
import type { RuleBook } from "../rules/rule-book.ts";

/** Each unit's place along the region's long axis; without positions, along a walk from a far end of its graph. */
export function sweepPositions({ region, graph }: RuleBook): Float64Array {
  const units = [...region.ids.keys()];
  if (region.centroids) return alongLongAxis(region.centroids.x, region.centroids.y);
  const positions = new Float64Array(units.length);
  const walks = connectedPieces(graph, units).flatMap((piece) => connectedPieces(graph, piece.reverse())[0]);
  walks.forEach((unit, position) => {
    positions[unit] = position;
  });
  return positions;
}

function alongLongAxis(x: Float64Array, y: Float64Array): Float64Array {
  const mean = (values: Float64Array) => values.reduce((sum, value) => sum + value, 0) / values.length;
  const [meanX, meanY] = [mean(x), mean(y)];
  const stretch = mean(x.map((_, unit) => (x[unit] - meanX) ** 2 - (y[unit] - meanY) ** 2));
  const shear = mean(x.map((_, unit) => (x[unit] - meanX) * (y[unit] - meanY)));
  const angle = Math.atan2(2 * shear, stretch) / 2;
  return x.map((_, unit) => x[unit] * Math.cos(angle) + y[unit] * Math.sin(angle));
}
