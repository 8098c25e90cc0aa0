import { unitValue } from "../../region/region.ts";
import type { RuleBook } from "../../rules/rule-book.ts";
import type { Layout } from "../layout.ts";
import { sumByDistrict, sumByNode } from "./holdings.ts";
import { Pressure, type Stage, type Term } from "./term.ts";

/** Aims a little past the line, in typical nodes, since the share must be over it and not on it. */
const MARGIN = 0.05;

/** At least so many districts with a share over a line. The districts nearest to it are pressed; the rest are free. */
export class Share implements Term {
  readonly costly = false;
  private readonly needed: number;
  /** The count less what the line asks for, in typical nodes: a district passes when its sum is positive. */
  private readonly nodeLead: Float64Array;
  private readonly lead: Float64Array;
  private readonly pressed: Uint8Array;
  private readonly pressure = new Pressure();

  constructor({ model, label, districts }: Layout, { attribute, over, districts: needed }: RuleBook["shares"][number]) {
    const { values, shareOf } = attribute;
    const leads = sumByNode(model, (unit) =>
      shareOf && !Number.isNaN(unitValue(attribute, unit)) ? values[unit] - over * shareOf[unit] : 0,
    );
    const typical = leads.reduce((sum, lead) => sum + Math.abs(lead), 0) / model.size || 1;
    this.needed = needed;
    this.nodeLead = leads.map((lead) => lead / typical);
    this.lead = sumByDistrict(label, districts, this.nodeLead);
    this.pressed = new Uint8Array(districts + 1);
  }

  tune(stage: Stage): void {
    this.pressure.tune(stage, this.breach() > 0);
    this.pressed.fill(0);
    for (const district of this.leaders()) this.pressed[district] = 1;
  }

  change(node: number, from: number, to: number): number {
    const lead = this.nodeLead[node];
    return this.pressure.weight * (this.shortfallChange(from, -lead) + this.shortfallChange(to, lead));
  }

  move(node: number, from: number, to: number): void {
    this.lead[from] -= this.nodeLead[node];
    this.lead[to] += this.nodeLead[node];
  }

  loss(): number {
    return 0;
  }

  breach(): number {
    let passing = 0;
    for (let district = 1; district < this.lead.length; district++) if (this.passes(district)) passing++;
    if (passing >= this.needed) return 0;
    return this.leaders().reduce((sum, district) => sum + Math.max(0, MARGIN - this.lead[district]), MARGIN);
  }

  private passes(district: number): boolean {
    return this.lead[district] > 1e-9;
  }

  private leaders(): number[] {
    const districts = [...this.lead.keys()].slice(1);
    return districts.sort((a, b) => this.lead[b] - this.lead[a]).slice(0, this.needed);
  }

  private shortfallChange(district: number, gain: number): number {
    if (!this.pressed[district]) return 0;
    const short = MARGIN - this.lead[district];
    return Math.max(0, short - gain) - Math.max(0, short);
  }
}
