import { buildGraph } from "@wardroom/engine/region/graph";
import type { Region } from "@wardroom/engine/region/region";

const SIDE = 1000;

/** A fictional grid of 1 km squares in reading order, one person each, with each row as a ward. */
export function gridRegion(width: number, height: number, overrides: Partial<Region> = {}): Region {
  const units = [...Array(width * height).keys()];
  const column = (unit) => unit % width;
  const row = (unit) => Math.floor(unit / width);
  const edges = (border, steps) =>
    units.flatMap((a) =>
      steps
        .filter(([across, down]) => column(a) + across >= 0 && column(a) + across < width && row(a) + down < height)
        .map(([across, down]) => ({ a, b: a + across + down * width, border })),
    );
  const outerSides = (u) =>
    [column(u) === 0, column(u) === width - 1, row(u) === 0, row(u) === height - 1].filter(Boolean).length;
  return {
    name: "Fictional grid",
    districts: 2,
    tolerance: 0,
    unitNoun: "square",
    fictional: true,
    attribution: "",
    ids: units.map((unit) => `u${unit}`),
    population: new Float64Array(units.length).fill(1),
    area: new Float64Array(units.length).fill(SIDE * SIDE),
    outerBorder: Float64Array.from(units, (unit) => outerSides(unit) * SIDE),
    centroids: {
      x: Float64Array.from(units, (unit) => (column(unit) + 0.5) * SIDE),
      y: Float64Array.from(units, (unit) => (row(unit) + 0.5) * SIDE),
    },
    hulls: {
      offsets: Int32Array.from({ length: units.length + 1 }, (_, unit) => unit * 4),
      x: Float64Array.from(units.flatMap((unit) => [0, 1, 1, 0].map((step) => (column(unit) + step) * SIDE))),
      y: Float64Array.from(units.flatMap((unit) => [0, 0, 1, 1].map((step) => (row(unit) + step) * SIDE))),
    },
    graph: buildGraph(
      units.length,
      edges(SIDE, [
        [1, 0],
        [0, 1],
      ]),
    ),
    corners: buildGraph(
      units.length,
      edges(0, [
        [1, 1],
        [-1, 1],
      ]),
    ),
    levels: [
      {
        name: "ward",
        groupOf: Int32Array.from(units, row),
        groupNames: units.slice(0, height).map((r) => `W${r + 1}`),
      },
    ],
    attributes: [],
    barriers: [],
    places: [],
    plans: [],
    ...overrides,
  };
}

/** Reads a plan drawn as digits, such as "112 122"; a dot is unassigned. */
export function drawnPlan(picture: string) {
  return Uint16Array.from(picture.replace(/\s/g, ""), (digit) => Number(digit) || 0);
}
