import type { Random } from "../search/random.ts";
import type { Chain } from "./chain.ts";
import type { Keeper } from "./keeper.ts";
import { carry, swap } from "./moves.ts";
import { recombine } from "./recombine.ts";
import { between, type Schedule } from "./schedule.ts";

interface Cooling extends Schedule {
  steps: number;
  /** By `Date.now()`. A cooling that is behind the clock skips ahead, so that it still ends cold. */
  finishBy: number;
}

const STAGES = 60;
const SCALE_SAMPLES = 300;
/** A rise of this many temperatures is accepted once in 160,000 tries, which is not worth a logarithm. */
const HOPELESS = 12;

/** Anneals a chain, and gives the number of moves that it proposed. */
export function cool(chain: Chain, schedule: Cooling, random: Random, keeper: Keeper | null, stopped: () => boolean) {
  if (chain.layout.openArcs === 0) return 0;
  const scale = measureScale(chain, random);
  const mix = moveMix(chain);
  const stageSteps = Math.ceil(schedule.steps / STAGES);
  const began = Date.now();
  let steps = 0;
  for (let stage = 0; stage < STAGES && !stopped(); stage++) {
    const due = Math.floor((STAGES * (Date.now() - began)) / Math.max(1, schedule.finishBy - began));
    stage = Math.min(STAGES - 1, Math.max(stage, due));
    const progress = stage / (STAGES - 1);
    chain.tune({ scale, progress, firmness: between(schedule.firmness, progress) });
    walk(chain, scale * between(schedule.temperature, progress), mix, steps, steps + stageSteps, random, keeper);
    steps += stageSteps;
    keeper?.look();
  }
  return steps;
}

/** The mean size of a move's change in the objective. */
function measureScale(chain: Chain, random: Random): number {
  const { frontier, openArcs, label, model } = chain.layout;
  let sum = 0;
  for (let sample = 0; sample < SCALE_SAMPLES; sample++) {
    const arc = frontier[random.below(openArcs)];
    sum += Math.abs(chain.price(model.source[arc], label[model.source[arc]], label[model.neighbors[arc]]));
  }
  return sum / SCALE_SAMPLES || 1e-3;
}

/** A step whose draw is below one of these rising marks makes that move; any other moves a single node. */
interface MoveMix {
  recombine: number;
  carry: number;
  swap: number;
}

/** Recombination costs a pass over two districts, and its ragged cuts pay only where they have few nodes. */
const MOST_NODES_TO_RECOMBINE = 100;
const SHARE_OF_SWAPS = 0.2;

function moveMix({ band, layout }: Chain): MoveMix {
  const nodesADistrict = layout.model.size / layout.districts;
  const tight = band.tightness > 1;
  const recombine = tight && nodesADistrict < MOST_NODES_TO_RECOMBINE ? 1 / layout.model.size : 0;
  const carry = recombine + Math.min(0.1, 2 / nodesADistrict);
  return { recombine, carry, swap: carry + (tight ? SHARE_OF_SWAPS : 0) };
}

function walk(
  chain: Chain,
  temperature: number,
  mix: MoveMix,
  firstStep: number,
  endStep: number,
  random: Random,
  keeper: Keeper | null,
): void {
  const { layout, band, contiguity } = chain;
  const { label, frontier } = layout;
  const { source, neighbors, population } = layout.model;
  for (let step = firstStep; step < endStep && layout.openArcs > 0; step++) {
    // One draw chooses both the arc and, by what is left over, the kind of move.
    const draw = random.next() * layout.openArcs;
    const arc = frontier[draw | 0];
    const kind = draw - (draw | 0);
    if (kind < mix.swap) {
      const move = kind < mix.recombine ? recombine : kind < mix.carry ? carry : swap;
      if (!move(chain, arc, -temperature * Math.log(1 - random.next()), random)) continue;
    } else {
      const node = source[arc];
      const from = label[node];
      const to = label[neighbors[arc]];
      const change = chain.price(node, from, to) + band.change(from, to, population[node]);
      if (change > HOPELESS * temperature) continue;
      if (change > 0 && change > -temperature * Math.log(1 - random.next())) continue;
      if (!contiguity.mayLeave(node)) continue;
      chain.move(node, to);
    }
    if (keeper && chain.unfit === 0) keeper.glance(step);
  }
}
