import { ROUNDING_SLACK, type RuleBook } from "../rules/rule-book.ts";
import type { Layout } from "./layout.ts";
import type { Setting } from "./setting.ts";
import type { Stage } from "./terms/term.ts";

/**
 * Population. Open districts are pressed into a window that lies within the tolerance and is no wider than the spread
 * aimed at. It follows the districts from stage to stage, since a spread need not be centred on the ideal.
 */
export class Band {
  /** The window. */
  low = 0;
  high = 0;
  private readonly book: RuleBook;
  private readonly layout: Layout;
  private readonly partial: boolean;
  private readonly whole: boolean;
  private readonly open: number[];
  /** The districts that the spread is taken over: in a partial plan, the closed ones may be unfinished. */
  private readonly counted: number[];
  /** Where the window may lie. */
  private readonly floor: number;
  private readonly ceiling: number;
  private readonly width: number;
  private readonly perTypical: number;
  private weight = 0;
  private slack = 0;

  constructor({ goal: { book }, partial, wholePeople }: Setting, layout: Layout, aimedSpread: number) {
    const { closed, population } = layout;
    const districts = [...closed.keys()].slice(1);
    this.book = book;
    this.layout = layout;
    this.partial = partial;
    this.whole = wholePeople;
    this.open = districts.filter((district) => !closed[district]);
    this.counted = partial ? this.open : districts;
    this.perTypical = 1 / layout.typicalPeople;
    const given = this.counted.filter((district) => closed[district]).map((district) => population[district]);
    const mean = this.mean();
    const floor = Math.max(book.low, Math.min(mean, Math.max(...given) - book.maxSpread));
    const ceiling = Math.min(book.high, Math.max(mean, Math.min(...given) + book.maxSpread));
    this.floor = wholePeople ? Math.ceil(floor) : floor;
    this.ceiling = wholePeople ? Math.floor(ceiling) : ceiling;
    const width = Math.max(0, Math.min(this.ceiling - this.floor, book.maxSpread - ROUNDING_SLACK / 2, aimedSpread));
    this.width = wholePeople ? Math.floor(width) : width;
    this.centre(mean);
  }

  /** Widens the window to at least so many typical nodes, for as long as exact balancing is yet to come. */
  loosen(nodes: number): void {
    this.slack = Math.max(0, nodes * this.layout.typicalPeople - this.width) / 2;
  }

  /** How many windows wide a typical node is. Above about 1, single moves cannot stay inside. */
  get tightness(): number {
    return this.layout.typicalPeople / Math.max(this.width + 2 * this.slack, 1e-9);
  }

  tune({ scale, firmness }: Stage): void {
    this.weight = scale * firmness;
    const people = this.open.map((district) => this.layout.population[district]);
    const [least, most, mean] = [Math.min(...people), Math.max(...people), this.mean()];
    const play = most - least < 2 * this.width ? this.width / 4 : 0;
    this.centre(Math.max(mean - play, Math.min(mean + play, (least + most) / 2)));
  }

  /** The change in penalty if `people` went from one district to another. */
  change(from: number, to: number, people: number): number {
    const { population } = this.layout;
    let change = 0;
    if (from > 0) change += this.penalty(population[from] - people) - this.penalty(population[from]);
    if (to > 0) change += this.penalty(population[to] + people) - this.penalty(population[to]);
    return change * this.weight;
  }

  /** A closed district is taken as it is. */
  tolerates(district: number): boolean {
    const people = this.layout.population[district];
    return (
      district === 0 || this.layout.closed[district] === 1 || (people >= this.book.low && people <= this.book.high)
    );
  }

  holdsAll(): boolean {
    return this.open.every((district) => this.penalty(this.layout.population[district]) === 0);
  }

  spread(): number {
    const { population } = this.layout;
    let least = Infinity;
    let most = 0;
    for (const district of this.counted) {
      if (population[district] < least) least = population[district];
      if (population[district] > most) most = population[district];
    }
    return Math.max(0, most - least);
  }

  breach(): number {
    const { population } = this.layout;
    const { low, high, maxSpread } = this.book;
    let people = Math.max(0, this.spread() - maxSpread);
    for (const district of this.open) people += Math.max(0, population[district] - high, low - population[district]);
    return people * this.perTypical;
  }

  /** Linear, so that a small excess is not worth keeping, and quadratic, so that a large one spreads and drains. */
  private penalty(people: number): number {
    const beyond = (people > this.high ? people - this.high : this.low - people) - this.slack;
    const excess = beyond > 0 ? beyond * this.perTypical : 0;
    return excess + excess * excess;
  }

  private centre(middle: number): void {
    const low = Math.max(this.floor, Math.min(this.ceiling - this.width, middle - this.width / 2));
    this.low = this.whole ? Math.round(low) : low;
    this.high = this.low + this.width;
  }

  private mean(): number {
    if (this.partial) return this.book.ideal;
    return this.open.reduce((sum, district) => sum + this.layout.population[district], 0) / this.open.length;
  }
}
