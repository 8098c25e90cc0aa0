import { connectedPieces } from "../region/graph.ts";
import { Random } from "../search/random.ts";
import { balance } from "./balance.ts";
import { Chain } from "./chain.ts";
import { coarsen } from "./coarsen.ts";
import { cool } from "./cool.ts";
import { membersOf } from "./join.ts";
import { Keeper, type Standing } from "./keeper.ts";
import { Layout } from "./layout.ts";
import { labelsDown, labelsUp, type Model } from "./model.ts";
import { scheduleFor } from "./schedule.ts";
import type { Setting } from "./setting.ts";
import { sketch } from "./sketch.ts";

/** One cooling, from coarse to fine, as plain data that can be posted to a thread. */
export interface Run {
  seed: number;
  steps: number;
  /** By node, with 0 for whatever is to be drawn anew. */
  start: Uint16Array;
  /** From 0, which only polishes, to 1, which forgets the start. */
  heat: number;
  /** The districts to work on before all are polished; null for all of them. */
  focus: number[] | null;
  /** The spread to press for, where that is an objective. */
  aimedSpread: number;
  /** By `Date.now()`; Infinity where only steps are counted. */
  finishBy: number;
}

export interface RunResult extends Standing {
  label: Uint16Array;
  spread: number;
  steps: number;
}

/** A broken district outweighs any other breach, since no move mends it. */
const BROKEN = 1e6;
/** The hottest run starts on about this many nodes a district; a run cooler than `HEAT_TO_COARSEN` stays on the finest. */
const COARSEST_NODES = 12;
const HEAT_TO_COARSEN = 0.3;
/** A coarse model gets this many steps for each that the finest gets. */
const COARSE_EFFORT = 0.55;
const REFINING_HEAT = 0.6;
const POLISH = { heat: 0.4, share: 0.3 };
/** Below this many nodes a district, a border has too few nodes for an exact trade to be likely. */
const FEWEST_TO_TRADE = 15;
/** Where trades will follow and a node is over this many windows wide, the window is widened to as many nodes. */
const LOOSENING = 2;

export function perform(setting: Setting, run: Run, stopped: () => boolean): RunResult {
  const { model: finest } = setting;
  const { focus, heat } = run;
  const random = new Random(run.seed);
  const closed = setting.closed.map((shut, district) =>
    focus && district > 0 && !focus.includes(district) ? 1 : shut,
  );
  const tradable = !setting.partial && finest.size >= FEWEST_TO_TRADE * setting.districts;
  let steps = 0;

  function chainOn(model: Model, label: Uint16Array, shut: Uint8Array): Chain {
    const chain = new Chain(setting, new Layout(model, label, shut), run.aimedSpread);
    if (tradable && chain.band.tightness > LOOSENING) chain.band.loosen(LOOSENING);
    return chain;
  }

  function coolFor(share: number, chain: Chain, firstHeat: number, keeper: Keeper | null): void {
    const now = Date.now();
    const stepsNow = Math.ceil(run.steps * share);
    const finishBy = now + (run.finishBy - now) * Math.min(1, stepsNow / Math.max(1, run.steps - steps));
    const schedule = scheduleFor(chain, firstHeat, keeper !== null, tradable);
    steps += cool(chain, { ...schedule, steps: stepsNow, finishBy }, random, keeper, stopped);
  }

  function coolFinest(share: number, label: Uint16Array, shut: Uint8Array, firstHeat: number) {
    const chain = chainOn(finest, label, shut);
    const keeper = new Keeper(chain);
    coolFor(share, chain, firstHeat, keeper);
    return { chain, keeper };
  }

  let label = sketch(setting, run.start, closed, random);
  const ladder = heat > HEAT_TO_COARSEN ? coarsen(setting, finest, label, COARSEST_NODES / heat ** 2, random) : [];
  const share = (focus ? 1 - POLISH.share : 1) / (ladder.length * COARSE_EFFORT + 1);
  label = ladder.reduce((finer, rung) => labelsUp(rung, finer), label);
  let rungHeat = heat;
  for (const { model, parent } of ladder.toReversed()) {
    coolFor(share * COARSE_EFFORT, chainOn(model, label, closed), rungHeat, null);
    label = labelsDown(parent, label);
    rungHeat = Math.min(heat, REFINING_HEAT);
  }
  const drawn = coolFinest(share, label, closed, rungHeat);
  const { chain, keeper } = focus ? coolFinest(POLISH.share, drawn.keeper.label, setting.closed, POLISH.heat) : drawn;
  if (tradable) steps += balanceBest(chain, keeper, random, stopped);
  const breach = keeper.breach + BROKEN * countBroken(setting, keeper.label);
  return { label: keeper.label, breach, loss: keeper.loss, spread: keeper.spread, steps: Math.max(steps, run.steps) };
}

/** A narrow window is costly to reach, so that is tried in two orders; a second pass mends a trade that failed. */
function balanceBest(chain: Chain, keeper: Keeper, random: Random, stopped: () => boolean): number {
  const { band, layout } = chain;
  band.loosen(0);
  if (band.holdsAll()) return 0;
  const cooled = layout.label.slice();
  let steps = 0;
  for (let orders = band.tightness > 1 ? 2 : 1; orders > 0 && !stopped(); orders--) {
    chain.restore(cooled);
    for (let pass = 0; pass < 2 && !band.holdsAll(); pass++) steps += balance(chain, random);
    keeper.look();
  }
  return steps;
}

/** Open districts that are empty or in pieces, and land that none could reach. */
function countBroken({ model, closed }: Setting, label: Uint16Array): number {
  const [unassigned, ...districts] = membersOf({ label, closed });
  const broken = districts.filter((nodes, at) => !closed[at + 1] && connectedPieces(model, nodes).length !== 1);
  return broken.length + (closed[0] && unassigned.length > 0 ? 1 : 0);
}
