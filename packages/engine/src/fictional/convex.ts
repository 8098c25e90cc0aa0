export type Point = [x: number, y: number];
export type Ring = Point[];

/** The points that lie `offset` metres from the origin, measured along the direction `angle`. */
export interface Line {
  angle: number;
  offset: number;
}

export function along([x, y]: Point, angle: number): number {
  return x * Math.cos(angle) + y * Math.sin(angle);
}

/** The two sides of a convex ring, the nearer first. A side that the line misses is empty. */
export function cut(ring: Ring, { angle, offset }: Line): [Ring, Ring] {
  const sides: [Ring, Ring] = [[], []];
  ring.forEach((from, position) => {
    const to = ring[(position + 1) % ring.length];
    const start = along(from, angle) - offset;
    const end = along(to, angle) - offset;
    sides[start < 0 ? 0 : 1].push(from);
    if (start < 0 === end < 0) return;
    const part = start / (start - end);
    for (const side of sides) side.push([from[0] + (to[0] - from[0]) * part, from[1] + (to[1] - from[1]) * part]);
  });
  return sides;
}
