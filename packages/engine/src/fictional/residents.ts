import type { Random } from "../search/random.ts";
import { along, type Point } from "./convex.ts";
import { type Block, RADIUS, RIVER } from "./streets.ts";

/** The mean number of people in a block. */
const PEOPLE_A_BLOCK = 140;

export interface Residents {
  people: number;
  white: number;
  black: number;
  hispanic: number;
  asian: number;
  income: number | null;
}

export const isWestOfRiver = ({ centre }: Block) => along(centre, RIVER.angle) < RIVER.offset;

/** Invents who lives in each block: crowded near the centre, with `westShare` of all people west of the river. */
export function settle(random: Random, blocks: Block[], westShare: number): Residents[] {
  const turn = random.next() * 2 * Math.PI;
  const hill = (angle: number, distance: number, width: number) => {
    const [x, y] = [Math.cos(turn + angle) * distance * RADIUS, Math.sin(turn + angle) * distance * RADIUS];
    return (point: Point) => Math.exp(-((Math.hypot(point[0] - x, point[1] - y) / (width * RADIUS)) ** 2));
  };
  const noise = (amount: number) => Math.exp((random.next() + random.next() - 1) * amount);
  const [downtown, village, wealth] = [hill(0, 0.1, 0.5), hill(2, 0.6, 0.25), hill(5.3, 0.65, 0.45)];
  const homes = [hill(0.3, 0.5, 0.33), hill(2.2, 0.5, 0.28), hill(4, 0.4, 0.18)];

  const crowding = blocks.map(({ centre, area, park }) =>
    park || random.next() < 0.02 ? 0 : area * (0.3 + downtown(centre) + 0.7 * village(centre)) * noise(0.8),
  );
  const banks = [0, 0];
  blocks.forEach((block, position) => {
    banks[Number(isWestOfRiver(block))] += crowding[position];
  });

  return blocks.map((block, position) => {
    const bankShare = isWestOfRiver(block) ? westShare / banks[1] : (1 - westShare) / banks[0];
    const people = Math.round(crowding[position] * bankShare * PEOPLE_A_BLOCK * blocks.length);
    const pulls = homes.map((home) => (0.09 + 9 * home(block.centre) ** 1.5) * noise(0.5));
    const total = pulls.reduce((sum, pull) => sum + pull, 1);
    const [black, hispanic, asian] = pulls.map((pull) => Math.floor((people * pull) / total));
    const income = people > 0 ? Math.round((380 + 750 * wealth(block.centre)) * noise(0.25)) * 100 : null;
    return { people, white: people - black - hispanic - asian, black, hispanic, asian, income };
  });
}
