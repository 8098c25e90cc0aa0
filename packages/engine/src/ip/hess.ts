import type { Clusters } from "../clusters/clusters.ts";
import { Program, type Terms } from "./program.ts";

/** Losses are near 1, and the solver's tolerances suit larger numbers. */
export const COST_SCALE = 1e5;

/** A place where a district may have its centre. */
export interface Seat {
  /** The cluster that the district must then hold; null for a centre that is only a point. */
  centre: number | null;
  /** The clusters that may join, with the loss if they do. */
  costs: Map<number, number>;
}

/**
 * The program of Hess and others: x(cluster, seat) puts a cluster with a seat, and y(seat) opens it. Each cluster has
 * one seat, K seats are open, and an open seat's population is within the band.
 */
export class Hess {
  readonly program = new Program();
  readonly clusters: Clusters;
  readonly seats: Seat[];
  /** The column of y for each seat. */
  readonly open: number[] = [];
  private readonly joins: Map<number, number>[] = [];

  /** With `divisible`, a cluster may be shared between seats. */
  constructor(clusters: Clusters, seats: Seat[], divisible = false) {
    const { program } = this;
    const { districts } = clusters.goal.book;
    this.clusters = clusters;
    this.seats = seats;
    const choices = clusters.units.map((): Terms => []);
    seats.forEach(({ centre, costs }, seat) => {
      const joins = new Map<number, number>();
      for (const [cluster, loss] of costs) {
        const cost = loss * COST_SCALE;
        joins.set(cluster, divisible ? program.continuous(1, cost) : program.binary(cost));
      }
      const open = centre === null ? program.binary() : (joins.get(centre) as number);
      this.joins.push(joins);
      this.open.push(open);
      for (const [cluster, column] of joins) {
        choices[cluster].push([column, 1]);
        if (column !== open && seats.length > districts) program.covers(open, [[column, 1]]);
      }
      const people = this.total(seat, clusters.population);
      program.atLeast([...people, [open, -Math.max(0, clusters.low)]], 0);
      program.atMost([...people, [open, -clusters.high]], 0);
    });
    for (const terms of choices) program.between(1, terms, 1);
    program.between(districts, sumOf(this.open), districts);
  }

  /** -1 where the cluster may not join the seat. */
  x(cluster: number, seat: number): number {
    return this.joins[seat].get(cluster) ?? -1;
  }

  total(seat: number, values: ArrayLike<number>): Terms {
    return [...this.joins[seat]].map(([cluster, column]) => [column, values[cluster]]);
  }

  /** The members of each open seat. */
  read(solution: Float64Array): Map<number, number[]> {
    const opened = [...this.seats.keys()].filter((seat) => solution[this.open[seat]] > 0.5);
    const membersOf = (seat: number) => [...this.joins[seat]].filter(([, x]) => solution[x] > 0.5).map(([at]) => at);
    return new Map(opened.map((seat) => [seat, membersOf(seat)]));
  }

  /** Seats each district as cheaply as it can, for the solver to start from; null if one fits no seat. */
  startFrom(districts: number[][]): { indices: number[]; values: number[] } | null {
    const values = new Map([...this.open, ...this.joins.flatMap((joins) => [...joins.values()])].map((x) => [x, 0]));
    for (const members of districts) {
      const losses = this.seats.map(({ centre, costs }, seat) =>
        values.get(this.open[seat]) || (centre !== null && !members.includes(centre))
          ? Infinity
          : members.reduce((sum, cluster) => sum + (costs.get(cluster) ?? Infinity), 0),
      );
      const seat = losses.indexOf(Math.min(...losses));
      if (losses[seat] === Infinity) return null;
      values.set(this.open[seat], 1);
      for (const cluster of members) values.set(this.x(cluster, seat), 1);
    }
    return { indices: [...values.keys()], values: [...values.values()] };
  }
}

export const sumOf = (columns: number[], coefficient = 1): Terms => columns.map((column) => [column, coefficient]);
