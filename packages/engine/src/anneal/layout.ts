import type { Model } from "./model.ts";

/** A plan over a model's nodes, with the running totals that make a move cheap to price. District 0 is unassigned. */
export class Layout {
  readonly model: Model;
  readonly districts: number;
  readonly label: Uint16Array;
  /** 1 where a node is free and its district open. */
  readonly movable: Uint8Array;
  readonly closed: Uint8Array;
  readonly nodes: Int32Array;
  readonly population: Float64Array;
  readonly area: Float64Array;
  readonly perimeter: Float64Array;
  /** The mean population of the inhabited nodes that can move. */
  readonly typicalPeople: number;
  /** Adjacent unit pairs in different districts. */
  cutEdges = 0;
  /** The first `openArcs` entries are the arcs along which a node could join another district, in no order. */
  readonly frontier: Int32Array;
  openArcs = 0;
  private readonly slotOf: Int32Array;

  constructor(model: Model, label: Uint16Array, closed: Uint8Array) {
    const { size, neighbors, source, fixed } = model;
    this.model = model;
    this.districts = closed.length - 1;
    this.label = label;
    this.closed = closed;
    this.movable = new Uint8Array(size);
    this.nodes = new Int32Array(closed.length);
    this.population = new Float64Array(closed.length);
    this.area = new Float64Array(closed.length);
    this.perimeter = new Float64Array(closed.length);
    this.frontier = new Int32Array(neighbors.length);
    this.slotOf = new Int32Array(neighbors.length).fill(-1);
    let inhabited = 0;
    let people = 0;
    for (let node = 0; node < size; node++) {
      const district = label[node];
      this.movable[node] = fixed[node] < 0 && !closed[district] ? 1 : 0;
      this.nodes[district]++;
      this.population[district] += model.population[node];
      this.area[district] += model.area[node];
      this.perimeter[district] += model.outerBorder[node];
      if (!this.movable[node] || model.population[node] === 0) continue;
      inhabited++;
      people += model.population[node];
    }
    this.typicalPeople = people / inhabited || 1;
    for (let arc = 0; arc < neighbors.length; arc++) {
      const here = label[source[arc]];
      const there = label[neighbors[arc]];
      if (here === there) continue;
      this.perimeter[here] += model.border[arc];
      this.cutEdges += model.pairs[arc] / 2;
      if (this.movable[source[arc]] && !closed[there]) this.open(arc);
    }
  }

  move(node: number, to: number): void {
    const { model, label, movable, closed } = this;
    const { offsets, neighbors, border, pairs, reverse } = model;
    const from = label[node];
    let leaving = model.outerBorder[node];
    let joining = leaving;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const other = neighbors[arc];
      const there = label[other];
      leaving += there === from ? -border[arc] : border[arc];
      joining += there === to ? -border[arc] : border[arc];
      if (there === from) {
        this.cutEdges += pairs[arc];
        if (!closed[from]) this.open(arc);
        if (movable[other]) this.open(reverse[arc]);
      } else if (there === to) {
        this.cutEdges -= pairs[arc];
        this.shut(arc);
        this.shut(reverse[arc]);
      }
    }
    label[node] = to;
    this.nodes[from]--;
    this.nodes[to]++;
    this.population[from] -= model.population[node];
    this.population[to] += model.population[node];
    this.area[from] -= model.area[node];
    this.area[to] += model.area[node];
    this.perimeter[from] -= leaving;
    this.perimeter[to] += joining;
  }

  private open(arc: number): void {
    this.slotOf[arc] = this.openArcs;
    this.frontier[this.openArcs++] = arc;
  }

  private shut(arc: number): void {
    const slot = this.slotOf[arc];
    if (slot < 0) return;
    const last = this.frontier[--this.openArcs];
    this.frontier[slot] = last;
    this.slotOf[last] = slot;
    this.slotOf[arc] = -1;
  }
}
