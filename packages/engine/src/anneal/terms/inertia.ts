import { SQUARE_METRES_PER_KM2 } from "../../measures/shape.ts";
import type { Layout } from "../layout.ts";
import { sumByDistrict, sumByNode } from "./holdings.ts";
import type { Term } from "./term.ts";

export interface Positions {
  x: Float64Array;
  y: Float64Array;
}

/** Positions in kilometres from the first, which keeps sums of squares well within a double's precision. */
export function inKilometres({ x, y }: Positions): Positions {
  const metres = Math.sqrt(SQUARE_METRES_PER_KM2);
  return { x: x.map((value) => (value - x[0]) / metres), y: y.map((value) => (value - y[0]) / metres) };
}

/** `wsd`. Moves are priced around each district's centre of population; the loss adds the way to the nearest unit. */
export class Inertia implements Term {
  readonly costly = true;
  private readonly layout: Layout;
  private readonly weight: number;
  private readonly units: Positions;
  /** Σ people × position, by node and by district, and Σ people × position² by node. */
  private readonly node: Positions;
  private readonly district: Positions;
  private readonly squares: Float64Array;

  constructor(layout: Layout, units: Positions, people: Float64Array, weight: number) {
    const { model, label, districts } = layout;
    const { x, y } = units;
    this.layout = layout;
    this.weight = weight;
    this.units = units;
    this.node = { x: sumByNode(model, (u) => people[u] * x[u]), y: sumByNode(model, (u) => people[u] * y[u]) };
    this.district = {
      x: sumByDistrict(label, districts, this.node.x),
      y: sumByDistrict(label, districts, this.node.y),
    };
    this.squares = sumByNode(model, (u) => people[u] * (x[u] ** 2 + y[u] ** 2));
  }

  tune(): void {}

  change(node: number, from: number, to: number): number {
    return this.weight * (this.gain(from, node, -1) + this.gain(to, node, 1));
  }

  move(node: number, from: number, to: number): void {
    const { x, y } = this.district;
    x[from] -= this.node.x[node];
    y[from] -= this.node.y[node];
    x[to] += this.node.x[node];
    y[to] += this.node.y[node];
  }

  loss(): number {
    const { label, model, population, districts } = this.layout;
    const centreX = this.district.x.map((sum, district) => sum / population[district]);
    const centreY = this.district.y.map((sum, district) => sum / population[district]);
    const nearest = new Float64Array(districts + 1).fill(Infinity);
    for (let unit = 0; unit < model.nodeOf.length; unit++) {
      const district = label[model.nodeOf[unit]];
      const squared = (this.units.x[unit] - centreX[district]) ** 2 + (this.units.y[unit] - centreY[district]) ** 2;
      if (squared < nearest[district]) nearest[district] = squared;
    }
    let sum = 0;
    for (let node = 0; node < model.size; node++) if (label[node] > 0) sum += this.squares[node];
    for (let district = 1; district <= districts; district++) {
      if (population[district] < EMPTY) continue;
      sum += population[district] * (nearest[district] - centreX[district] ** 2 - centreY[district] ** 2);
    }
    return this.weight * sum;
  }

  breach(): number {
    return 0;
  }

  private gain(district: number, node: number, sign: number): number {
    if (district === 0) return 0;
    const people = this.layout.population[district];
    const x = this.district.x[district];
    const y = this.district.y[district];
    const after = pull(
      x + sign * this.node.x[node],
      y + sign * this.node.y[node],
      people + sign * this.layout.model.population[node],
    );
    return sign * this.squares[node] - after + pull(x, y, people);
  }
}

/** Running totals of fractional populations do not return to exactly 0. */
const EMPTY = 1e-6;

const pull = (x: number, y: number, people: number) => (people < EMPTY ? 0 : (x * x + y * y) / people);
