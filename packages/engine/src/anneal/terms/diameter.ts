import { diameter } from "../../measures/shape.ts";
import type { Region } from "../../region/region.ts";
import type { Layout } from "../layout.ts";
import { sumByNode } from "./holdings.ts";
import type { Positions } from "./inertia.ts";
import type { Term } from "./term.ts";

const DIRECTIONS = 12;
const COSINES = Float64Array.from({ length: DIRECTIONS }, (_, turn) => Math.cos((2 * Math.PI * turn) / DIRECTIONS));
const SINES = Float64Array.from({ length: DIRECTIONS }, (_, turn) => Math.sin((2 * Math.PI * turn) / DIRECTIONS));

/**
 * `diameter`. One pair of units sets it, which gives moves no slope, so each stage notes how far every district
 * reaches in twelve directions, and a node is charged steeply for its distance from the far side.
 */
export class Diameter implements Term {
  readonly costly = true;
  private readonly layout: Layout;
  private readonly region: Region;
  private readonly weight: number;
  private readonly nodes: Positions;
  /** District d's least extent along direction i is at `d * DIRECTIONS + i`. */
  private readonly farSide: Float64Array;
  private widest = 1;

  constructor(layout: Layout, region: Region, units: Positions, weight: number) {
    const counts = sumByNode(layout.model, () => 1);
    const mean = (axis: Float64Array) => sumByNode(layout.model, (unit) => axis[unit]).map((sum, n) => sum / counts[n]);
    this.layout = layout;
    this.region = region;
    this.weight = weight;
    this.nodes = { x: mean(units.x), y: mean(units.y) };
    this.farSide = new Float64Array((layout.districts + 1) * DIRECTIONS);
    this.tune();
  }

  tune(): void {
    const { farSide, nodes } = this;
    const { label } = this.layout;
    farSide.fill(Infinity);
    for (let node = 0; node < label.length; node++) {
      for (let turn = 0, at = label[node] * DIRECTIONS; turn < DIRECTIONS; turn++, at++) {
        farSide[at] = Math.min(farSide[at], nodes.x[node] * COSINES[turn] + nodes.y[node] * SINES[turn]);
      }
    }
    let widest = 0;
    for (let node = 0; node < label.length; node++) widest = Math.max(widest, this.reach(node, label[node]));
    this.widest = widest || 1;
  }

  change(node: number, from: number, to: number): number {
    return this.charge(node, to) - this.charge(node, from);
  }

  move(): void {}

  loss(): number {
    const { label, model, districts } = this.layout;
    const members = Array.from({ length: districts + 1 }, (): number[] => []);
    for (let unit = 0; unit < model.nodeOf.length; unit++) members[label[model.nodeOf[unit]]].push(unit);
    return this.weight * Math.max(...members.slice(1).map((units) => diameter(this.region, units)));
  }

  breach(): number {
    return 0;
  }

  private reach(node: number, district: number): number {
    if (district === 0) return 0;
    const x = this.nodes.x[node];
    const y = this.nodes.y[node];
    let reach = 0;
    for (let turn = 0, at = district * DIRECTIONS; turn < DIRECTIONS; turn++, at++) {
      reach = Math.max(reach, x * COSINES[turn] + y * SINES[turn] - this.farSide[at]);
    }
    return reach;
  }

  private charge(node: number, district: number): number {
    const ratio = this.reach(node, district) / this.widest;
    const squared = ratio * ratio;
    const steep = ratio < 1 ? (squared * squared * squared * squared) / 8 : ratio - 7 / 8;
    // About √(nodes a district) nodes lie on a rim, and all of them have to go for it to draw in.
    return (this.weight * this.widest * steep) / Math.sqrt(this.layout.model.size / this.layout.districts);
  }
}
