import type { Clusters } from "../clusters/clusters.ts";
import { diameterGauge, lossGauge, weightOf } from "../clusters/district-loss.ts";
import { fingerprintOf, type Layout, Surveyor, spreadOf } from "../clusters/layout.ts";
import type { Meter } from "../search/meter.ts";
import { Random } from "../search/random.ts";
import { Breeder } from "./breeder.ts";

export const SURVIVORS = 50;
/** The mutation rate of each of a plan's six daughters in the paper. */
export const PUBLISHED_RATES = [0.15, 0.15, 0.15, 0.01, 0.01, 0.01];
/** More than any unbroken plan can score. */
const BROKEN_PENALTY = 1e6;
/** Being beyond the tolerance by a tenth of a district weighs as much as the whole objective. */
const EXCESS_PENALTY = 10;

interface DistrictFitness {
  loss: number;
  diameter: number;
  broken: boolean;
}

interface Individual extends Feasible {
  feasible: boolean;
  parts: DistrictFitness[];
  /** Lower is fitter. */
  fitness: number;
}

export interface Feasible {
  layout: Layout;
  /** An estimate that is never too high. */
  loss: number;
}

/**
 * Evolutionary programming: mutation and survival of the fittest, with no crossover. As published, fitness is the
 * diameter and mutation is blind. Otherwise fitness is the problem's own loss, mutation keeps districts connected,
 * and no two survivors are the same plan.
 */
export class Evolution {
  readonly surveyor: Surveyor;
  readonly random: Random;
  readonly breeder: Breeder;
  private survivors: Individual[] = [];
  private readonly meter: Meter;
  private readonly asPublished: boolean;
  private readonly measure: (members: number[]) => DistrictFitness;
  private readonly spreadWeight: number;
  private readonly diameterWeight: number;

  constructor(clusters: Clusters, meter: Meter, asPublished: boolean) {
    this.surveyor = new Surveyor(clusters);
    this.random = new Random(meter.budget.seed);
    this.breeder = new Breeder(this.surveyor, this.random);
    this.meter = meter;
    this.asPublished = asPublished;
    this.spreadWeight = weightOf(clusters.goal, "spread");
    this.diameterWeight = weightOf(clusters.goal, "diameter");
    const loss = lossGauge(clusters);
    const diameter = asPublished || this.diameterWeight > 0 ? diameterGauge(clusters) : () => 0;
    this.measure = (members) =>
      asPublished && !this.breeder.connected(members)
        ? { loss: 0, diameter: 0, broken: true }
        : { loss: loss(members), diameter: diameter(members), broken: false };
  }

  get bestFitness(): number {
    return this.survivors[0].fitness;
  }

  found(founders: Layout[]): Feasible[] {
    this.survivors = founders.map((layout) => this.assess(layout)).sort((a, b) => a.fitness - b.fitness);
    return feasibleAmong(this.survivors);
  }

  /** One generation, returning its feasible daughters. Each daughter is one step of the budget. */
  advance(): Feasible[] {
    const { breeder, meter, asPublished } = this;
    const daughters: Individual[] = [];
    const known = new Set(this.survivors.map(({ layout }) => fingerprintOf(layout)));
    const isNew = (layout: Layout) => known.size < known.add(fingerprintOf(layout)).size;
    for (const parent of this.survivors) {
      if (meter.spent()) break;
      for (const rate of PUBLISHED_RATES.slice(0, meter.stepsLeft)) {
        meter.steps++;
        const layout = asPublished ? breeder.mutateBorder(parent.layout, rate) : breeder.mutateWhole(parent.layout);
        if (layout && (asPublished || isNew(layout))) daughters.push(this.assess(layout, parent));
      }
    }
    this.survivors = [...this.survivors, ...daughters].sort((a, b) => a.fitness - b.fitness).slice(0, SURVIVORS);
    return feasibleAmong(daughters);
  }

  private assess(layout: Layout, parent?: Individual): Individual {
    const parts = layout.districts.map((district, position) =>
      district === parent?.layout.districts[position] ? parent.parts[position] : this.measure(district.members),
    );
    const broken = parts.filter((part) => part.broken).length;
    const diameter = parts.reduce((longest, part) => Math.max(longest, part.diameter), 0);
    const shared = this.spreadWeight * spreadOf(layout) + this.diameterWeight * diameter;
    const loss = parts.reduce((sum, part) => sum + part.loss, shared);
    const excess = this.surveyor.excess(layout);
    const fitness = this.asPublished ? diameter * (1 + EXCESS_PENALTY * excess) : loss + excess;
    return { layout, loss, parts, feasible: broken === 0 && excess === 0, fitness: fitness + BROKEN_PENALTY * broken };
  }
}

function feasibleAmong(individuals: Individual[]): Feasible[] {
  return individuals.filter(({ feasible }) => feasible).sort((a, b) => a.loss - b.loss);
}
