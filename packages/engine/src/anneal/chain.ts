import { Band } from "./band.ts";
import { Contiguity } from "./contiguity.ts";
import type { Layout } from "./layout.ts";
import type { Setting } from "./setting.ts";
import type { Stage } from "./terms/term.ts";
import { buildTerms, type Terms } from "./terms/terms.ts";

const TWO_ROOT_PI = 2 * Math.sqrt(Math.PI);

/** A layout with its energy: it prices moves, makes them and takes them back. */
export class Chain {
  readonly layout: Layout;
  readonly band: Band;
  readonly contiguity: Contiguity;
  readonly terms: Terms;
  /** Districts outside the tolerance. */
  unfit = 0;
  private readonly setting: Setting;
  private readonly schwartzbergWeight: number;
  private readonly polsbyPopperWeight: number;
  private readonly shaped: boolean;
  /** Each district's weighted compactness. */
  private readonly merit: Float64Array;
  private readonly tidiness: number;
  private edgePrice: number;
  /** Nodes, each followed by the district that it left, since the last `settle`. */
  private readonly journal: number[] = [];

  constructor(setting: Setting, layout: Layout, aimedSpread = Infinity) {
    const { weights, districts } = setting;
    this.setting = setting;
    this.layout = layout;
    this.band = new Band(setting, layout, aimedSpread);
    this.contiguity = new Contiguity(layout);
    this.terms = buildTerms(setting, layout);
    this.schwartzbergWeight = weights.schwartzberg / districts;
    this.polsbyPopperWeight = weights["polsby-popper"] / districts;
    this.shaped = weights.schwartzberg + weights["polsby-popper"] > 0;
    this.merit = layout.area.map((area, district) => this.meritOf(district, area, layout.perimeter[district]));
    this.tidiness = tidiness(setting, layout);
    this.edgePrice = weights["cut-edges"] + this.tidiness;
    for (let district = 1; district <= districts; district++) this.unfit += this.unfitness(district);
  }

  tune(stage: Stage): void {
    this.band.tune(stage);
    for (const term of this.terms.all) term.tune(stage);
    this.edgePrice = this.setting.weights["cut-edges"] + this.tidiness * (1 - 0.9 * stage.progress);
  }

  /** The change in energy from a move, apart from population. */
  price(node: number, from: number, to: number): number {
    const { model, label, area, perimeter } = this.layout;
    const { offsets, neighbors, border, pairs } = model;
    let leaving = model.outerBorder[node];
    let joining = leaving;
    let cut = 0;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const there = label[neighbors[arc]];
      // Arithmetic in place of branches, which a ragged border makes unpredictable.
      const behind = +(there === from);
      const ahead = +(there === to);
      leaving += border[arc] * (1 - 2 * behind);
      joining += border[arc] * (1 - 2 * ahead);
      cut += pairs[arc] * (behind - ahead);
    }
    let change = this.edgePrice * cut;
    if (this.shaped) {
      change += this.merit[from] - this.meritOf(from, area[from] - model.area[node], perimeter[from] - leaving);
      change += this.merit[to] - this.meritOf(to, area[to] + model.area[node], perimeter[to] + joining);
    }
    const terms = this.terms.all;
    for (let term = 0; term < terms.length; term++) change += terms[term].change(node, from, to);
    return change;
  }

  move(node: number, to: number): void {
    const { layout, merit } = this;
    const from = layout.label[node];
    const terms = this.terms.all;
    for (let term = 0; term < terms.length; term++) terms[term].move(node, from, to);
    this.unfit -= this.unfitness(from) + this.unfitness(to);
    layout.move(node, to);
    this.unfit += this.unfitness(from) + this.unfitness(to);
    if (!this.shaped) return;
    merit[from] = this.meritOf(from, layout.area[from], layout.perimeter[from]);
    merit[to] = this.meritOf(to, layout.area[to], layout.perimeter[to]);
  }

  /** Goes back to a plan that this chain has held. */
  restore(label: Uint16Array): void {
    for (let node = 0; node < label.length; node++)
      if (this.layout.label[node] !== label[node]) this.move(node, label[node]);
  }

  /** Makes a move that `settle` can take back, and gives its whole change in energy. */
  attempt(node: number, to: number): number {
    const { label, model } = this.layout;
    const from = label[node];
    const change = this.price(node, from, to) + this.band.change(from, to, model.population[node]);
    this.journal.push(node, from);
    this.move(node, to);
    return change;
  }

  /** Ends a run of attempts, keeping them or taking them back. */
  settle(keep: boolean): boolean {
    const { journal } = this;
    if (!keep) for (let at = journal.length - 2; at >= 0; at -= 2) this.move(journal[at], journal[at + 1]);
    journal.length = 0;
    return keep;
  }

  /** As `lossOf` gives it. */
  loss(): number {
    const { weights } = this.setting;
    let loss = weights.schwartzberg + weights["polsby-popper"] + weights["cut-edges"] * this.layout.cutEdges;
    if (this.shaped) for (let district = 1; district < this.merit.length; district++) loss -= this.merit[district];
    if (weights.spread > 0) loss += weights.spread * this.band.spread();
    for (const term of this.terms.all) loss += term.loss();
    return loss;
  }

  /** How far the rules are from being met, contiguity aside: no move makes that worse. */
  breach(): number {
    let breach = this.band.breach();
    for (const term of this.terms.all) breach += term.breach();
    return breach;
  }

  private unfitness(district: number): number {
    return this.band.tolerates(district) ? 0 : 1;
  }

  private meritOf(district: number, area: number, perimeter: number): number {
    if (district === 0 || area <= 0 || perimeter <= 0) return 0;
    const schwartzberg = (TWO_ROOT_PI * Math.sqrt(area)) / perimeter;
    return schwartzberg * (this.schwartzbergWeight + this.polsbyPopperWeight * schwartzberg);
  }
}

/**
 * A price on cut edges that steers but is not judged. Objectives that are blind to shape would otherwise fray the
 * borders into threads, where no unit can move without breaking a district.
 */
function tidiness({ weights }: Setting, { model, typicalPeople }: Layout): number {
  if (weights.schwartzberg + weights["polsby-popper"] + weights["cut-edges"] + weights.wsd + weights.diameter > 0)
    return 0;
  const pairsAnArc = model.pairs.reduce((sum, pairs) => sum + pairs, 0) / model.pairs.length || 1;
  const anArc = 0.05 * (weights.moved + weights.spread) * typicalPeople + 0.1 * weights.splits;
  return anArc / pairsAnArc;
}
