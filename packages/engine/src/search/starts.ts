import { anneal } from "../anneal/anneal.ts";
import { type Clusters, planOf } from "../clusters/clusters.ts";
import { Census } from "../exact/census.ts";
import { Lister } from "../exact/lister.ts";
import { unlessTooBig } from "../exact/too-big.ts";
import type { Assignment } from "../region/region.ts";
import { finishPlan } from "./accept.ts";
import type { Meter } from "./meter.ts";
import { Random } from "./random.ts";

/** Each failure doubles this. */
const FIRST_STEPS_PER_CLUSTER = 200;
/** Only a search with a deadline goes on past this many. */
const FAILURES_WITHOUT_DEADLINE = 8;
const FAILURES_BEFORE_LISTING = 3;
/** A list, a search of it and its memo that take a few seconds at most. */
const QUICK_LIST = { sets: 1e7, districts: 5e5 };
const PICK_STEPS = 3e5;
const PICK_BYTES = 60e6;
/** About as much annealing as takes the time of one step of a chain or of evolution. */
const ANNEALING_PER_STEP = 300;

/**
 * Valid plans for a method to start from, each drawn afresh by a short run of annealing. Annealing often fails where
 * a few large units must balance closely; the districts are then few enough to list, and plans are picked from those.
 */
export class Starts {
  /** Set once it is proved that no plan meets the rules. */
  noneExists = false;
  private readonly clusters: Clusters;
  private readonly meter: Meter;
  private readonly random: Random;
  private census: Census | null = null;
  private failures = 0;
  private annealed = 0;

  constructor(clusters: Clusters, meter: Meter) {
    this.clusters = clusters;
    this.meter = meter;
    this.random = new Random(meter.budget.seed);
  }

  /** Tries until it has a plan or the budget ends. */
  async first(): Promise<Assignment | null> {
    const { meter } = this;
    const mostFailures = meter.budget.seconds === undefined ? FAILURES_WITHOUT_DEADLINE : Infinity;
    while (this.failures < mostFailures && !this.noneExists && !meter.spent()) {
      const plan = await this.attempt();
      if (plan) return plan;
    }
    return null;
  }

  /** Tries once, and not at all while starts have taken more work than the method itself. */
  async another(): Promise<Assignment | null> {
    return this.census || this.annealed <= ANNEALING_PER_STEP * this.meter.steps ? this.attempt() : null;
  }

  private async attempt(): Promise<Assignment | null> {
    const plan = (this.census && this.pick(this.census)) ?? (await this.anneal());
    if (!plan && ++this.failures === FAILURES_BEFORE_LISTING) this.census = this.listDistricts();
    return plan;
  }

  private async anneal(): Promise<Assignment | null> {
    if (this.noneExists) return null;
    const { goal, count } = this.clusters;
    const budget = { seed: this.random.below(2 ** 30), steps: count * FIRST_STEPS_PER_CLUSTER * 2 ** this.failures };
    const { plans, failure, steps } = await anneal(goal.problem, budget, this.meter.inner());
    this.annealed += steps;
    this.noneExists = failure?.proved ?? false;
    return plans[0] ?? null;
  }

  private listDistricts(): Census | null {
    const meter = this.meter.stage(1);
    return unlessTooBig(() => {
      const list = new Lister(this.clusters, QUICK_LIST).list(meter);
      return list && new Census(list, PICK_BYTES);
    });
  }

  private pick(census: Census): Assignment | null {
    const meter = this.meter.stage(1, PICK_STEPS);
    const districts = unlessTooBig(() => census.anyPlan(this.random, meter));
    this.noneExists = districts === "none";
    // The census understates who moves, so the scorer has the last word.
    const picked = Array.isArray(districts) ? finishPlan(this.clusters.goal, planOf(this.clusters, districts)) : null;
    if (picked?.acceptable) return picked.plan;
    this.census = null;
    return null;
  }
}
