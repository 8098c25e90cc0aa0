import { connectedPieces } from "@wardroom/engine/region/graph";
import type { Region } from "@wardroom/engine/region/region";
import { finishPlan } from "@wardroom/engine/search/accept";
import { compileGoal } from "@wardroom/engine/search/objectives";
import { Random } from "@wardroom/engine/search/random";
import type { Control, Problem } from "@wardroom/engine/search/search";
import { gridRegion } from "./grid.ts";

export const quiet: Control = { report() {}, cancelled: () => false };

/** Every valid plan with its score, best first, by trying each way to divide the units. It shares no search code. */
export function bruteForce(problem: Problem) {
  const goal = compileGoal(problem);
  const { region, graph, districts, low, high } = goal.book;
  const plan = new Uint16Array(region.ids.length);
  const people = new Float64Array(districts + 1);
  const valid: ReturnType<typeof finishPlan>[] = [];
  const isWhole = (district) => {
    const units = [...plan.keys()].filter((unit) => plan[unit] === district);
    return connectedPieces(graph, units).length === 1;
  };
  const place = (unit, used) => {
    if (unit === plan.length) {
      if (people.some((count, district) => district > 0 && (count < low || !isWhole(district)))) return;
      const finished = finishPlan(goal, plan);
      if (finished.acceptable) valid.push(finished);
      return;
    }
    for (let district = 1; district <= Math.min(used + 1, districts); district++) {
      plan[unit] = district;
      people[district] += region.population[unit];
      if (people[district] <= high) place(unit + 1, Math.max(used, district));
      people[district] -= region.population[unit];
    }
  };
  place(0, 0);
  return valid.sort((a, b) => a.loss - b.loss);
}

/**
 * A fictional grid with uneven people, a share and a value. Wards are pairs of neighbours in a row, zones are rows,
 * and a creek runs below the first two squares.
 */
export function unevenTown(width: number, height: number, seed: number): Region {
  const random = new Random(seed);
  const grid = gridRegion(width, height);
  const population = grid.population.map(() => 40 + random.below(120));
  const perRow = Math.ceil(width / 2);
  const ward = {
    name: "ward",
    groupOf: Int32Array.from(grid.ids, (_, unit) => Math.floor(unit / width) * perRow + ((unit % width) >> 1)),
    groupNames: Array.from({ length: perRow * height }, (_, group) => `W${group + 1}`),
  };
  const renters = population.map((people) => Math.floor(people * random.next()));
  return {
    ...grid,
    population,
    levels: [ward, { ...grid.levels[0], name: "zone" }],
    attributes: [
      { name: "renters", values: renters, shareOf: population },
      { name: "income", values: population.map((_, unit) => 10 * (unit % width) + random.below(15)), shareOf: null },
    ],
    barriers: [{ name: "creek", crossings: [0, 1].map((a) => ({ a, b: a + width, at: [a, 0] })) }],
  };
}
