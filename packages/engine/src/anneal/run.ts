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
import type { Setting } from "./setting.ts";
import { sketch } from "./sketch.ts";
import { TUNE } from "./tune.ts";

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
const SHARE_FOR_POLISH = 0.3;
/** Below this many nodes a district, a border has too few nodes for an exact trade to be likely. */
const FEWEST_TO_TRADE = 15;
const BALANCING_TRIES = 3;

const blend = (low: number, high: number, share: number) => low * (high / low) ** share;

export function perform(setting: Setting, run: Run, stopped: () => boolean): RunResult {
  const { model: finest } = setting;
  const { focus, heat, aimedSpread } = run;
  const random = new Random(run.seed);
  const closed = setting.closed.map((shut, district) =>
    focus && district > 0 && !focus.includes(district) ? 1 : shut,
  );
  let steps = 0;

  function coolOn(model: Model, label: Uint16Array, shut: Uint8Array, heat: number, share: number) {
    const chain = new Chain(setting, new Layout(model, label, shut), aimedSpread);
    const keeper = model === finest ? new Keeper(chain) : null;
    const now = Date.now();
    const stepsNow = Math.ceil(run.steps * share);
    steps += cool(
      chain,
      {
        steps: stepsNow,
        temperature: [blend(TUNE.cold * 3, TUNE.hot, heat), keeper ? TUNE.cold : TUNE.rungCold],
        firmness: [blend(TUNE.mid, TUNE.soft, heat), keeper ? TUNE.firm : TUNE.firm / 4],
        finishBy: now + (run.finishBy - now) * Math.min(1, stepsNow / Math.max(1, run.steps - steps)),
      },
      random,
      keeper,
      stopped,
    );
    return { chain, keeper };
  }

  let label = sketch(setting, run.start, closed, random);
  const ladder = heat > 0.3 ? coarsen(setting, finest, label, TUNE.coarse / heat ** 2, random) : [];
  const share = (focus ? 1 - SHARE_FOR_POLISH : 1) / (ladder.length + 1);
  label = ladder.reduce((finer, rung) => labelsUp(rung, finer), label);
  let rungHeat = heat;
  for (const { model, parent } of ladder.toReversed()) {
    coolOn(model, label, closed, rungHeat, share);
    label = labelsDown(parent, label);
    rungHeat = Math.min(heat, TUNE.refine ?? 0.5);
  }
  if (focus) label = coolOn(finest, label, closed, rungHeat, share).keeper?.label ?? label;
  const last = coolOn(
    finest,
    label,
    setting.closed,
    focus ? (TUNE.polish ?? 0.3) : rungHeat,
    focus ? SHARE_FOR_POLISH : share,
  );
  const { chain } = last;
  const keeper = last.keeper as Keeper;

  const tradable = !setting.partial && finest.size >= FEWEST_TO_TRADE * setting.districts;
  for (let tries = 0; tradable && tries < BALANCING_TRIES && !chain.band.holdsAll(); tries++) {
    steps += balance(chain, random);
    keeper.look();
  }
  const breach = keeper.breach + BROKEN * countBroken(setting, keeper.label);
  return { label: keeper.label, breach, loss: keeper.loss, spread: keeper.spread, steps: Math.max(steps, run.steps) };
}

/** Open districts that are empty or in pieces, and land that none could reach. */
function countBroken({ model, closed }: Setting, label: Uint16Array): number {
  const [unassigned, ...districts] = membersOf({ label, closed });
  const broken = districts.filter((nodes, at) => !closed[at + 1] && connectedPieces(model, nodes).length !== 1);
  return broken.length + (closed[0] && unassigned.length > 0 ? 1 : 0);
}
