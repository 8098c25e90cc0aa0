import { message } from "@wardroom/schema/messages/message";
import { type Clusters, planOf } from "../clusters/clusters.ts";
import { fingerprintOf, type Layout, membersOf } from "../clusters/layout.ts";
import type { Assignment } from "../region/region.ts";
import { finishPlan } from "../search/accept.ts";
import { noPlan } from "../search/incumbent.ts";
import type { Meter } from "../search/meter.ts";
import type { Outcome } from "../search/search.ts";
import { Starts } from "../search/starts.ts";

/** Distinct plans that the scorer has passed. */
export class Pool {
  readonly clusters: Clusters;
  readonly meter: Meter;
  readonly wanted: number;
  readonly starts: Starts;
  private readonly seen = new Set<number>();
  private readonly found: { plan: Assignment; loss: number; objective: number }[] = [];

  constructor(clusters: Clusters, meter: Meter, wanted: number) {
    this.clusters = clusters;
    this.meter = meter;
    this.wanted = wanted;
    this.starts = new Starts(clusters, meter);
  }

  get size(): number {
    return this.found.length;
  }

  done(): boolean {
    return this.size >= this.wanted || this.meter.spent();
  }

  hasSeen(fingerprint: number): boolean {
    return this.seen.has(fingerprint);
  }

  /** In order, while there is room and time; an empty pool always has time for one. */
  addLayouts(layouts: Layout[]): void {
    for (const layout of layouts) {
      if (this.size >= this.wanted || (this.size > 0 && this.meter.interrupted())) return;
      this.addLayout(layout);
    }
  }

  /** Whether it was new and valid. */
  addLayout(layout: Layout): boolean {
    const fingerprint = fingerprintOf(layout);
    if (this.seen.has(fingerprint)) return false;
    this.seen.add(fingerprint);
    return this.addDistinct(membersOf(layout));
  }

  /** For a caller that never offers a plan twice. */
  addDistinct(districts: number[][]): boolean {
    if (this.size >= this.wanted) return false;
    const { plan, loss, objective, acceptable } = finishPlan(this.clusters.goal, planOf(this.clusters, districts));
    if (!acceptable) return false;
    this.found.push({ plan, loss, objective });
    const progress = { found: this.size, fraction: this.size / this.wanted };
    if (this.size === this.wanted) this.meter.report(progress);
    else this.meter.reportSoon(progress);
    return true;
  }

  outcome(method: Outcome["method"]): Outcome {
    const { found, meter } = this;
    if (found.length === 0) return noPlan(method, meter, this.starts.noneExists ? message("method.noneExists") : null);
    const ranked = found.toSorted((a, b) => a.loss - b.loss);
    const plans = ranked.map(({ plan }) => plan);
    const { seconds, steps } = meter;
    const outcome = { method, plans, objective: ranked[0].objective, bound: null, optimal: false, seconds, steps };
    if (plans.length === this.wanted) return outcome;
    const values = { found: plans.length, wanted: this.wanted };
    return { ...outcome, note: message(meter.spent() ? "pool.ended" : "pool.noMore", values) };
  }
}
