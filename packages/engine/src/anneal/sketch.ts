import FlatQueue from "flatqueue";
import { connectedPieces } from "../region/graph.ts";
import type { Random } from "../search/random.ts";
import { type Draft, joinPieces, membersOf, peopleIn } from "./join.ts";
import { FREE } from "./model.ts";
import { partPlaces, uniteTies } from "./places.ts";
import type { Setting } from "./setting.ts";

/** Of up to this many random spots, a new district begins at the one farthest from the others. */
const MOST_SPOTS = 5;
const SAMPLE = 30;

/**
 * Finishes any plan, from an empty one on, into one that annealing can start from: fixed nodes in place, ties in one
 * district, places apart, every open district begun and in one piece. Population and the other rules are left to the annealing.
 */
export function sketch(setting: Setting, given: Uint16Array, closed: Uint8Array, random: Random): Uint16Array {
  const { model } = setting;
  const label = given.map((district, node) => (model.fixed[node] === FREE ? district : model.fixed[node]));
  const draft: Draft = { model, label, held: model.fixed.slice(), closed, random };
  const finish = () => {
    joinPieces(draft);
    beginDistricts(setting, draft);
    grow(setting, draft);
  };
  finish();
  if (uniteTies(setting, draft)) finish();
  if (partPlaces(setting, draft)) finish();
  return label;
}

/** Gives each empty district one node, in the stretch of land that has the most people for each district so far. */
function beginDistricts({ joinable }: Setting, draft: Draft): void {
  const { model, label, held, closed, random } = draft;
  const members = membersOf(draft);
  const empty = [...closed.keys()].filter((district) => district > 0 && !closed[district] && !members[district].length);
  if (empty.length === 0) return;
  const openLand = [...label.keys()].filter((node) => label[node] === 0 || !closed[label[node]]);
  const lands = connectedPieces(joinable, openLand).map((nodes) => ({
    free: nodes.filter((node) => held[node] === FREE),
    spare: nodes.filter((node) => held[node] === FREE && label[node] === 0),
    people: peopleIn(model, nodes),
    districts: new Set(nodes.map((node) => label[node]).filter(Boolean)).size,
  }));
  const steps = new Int32Array(model.size).fill(model.size);
  const begun = new Set<number>();
  const spotCount = 1 + random.below(MOST_SPOTS);
  const hasRoom = members[0].some((node) => held[node] === FREE);
  if (hasRoom) spreadSteps(draft, members.slice(1).flat(), steps);
  for (const district of random.shuffle(empty)) {
    const need = ({ people, districts }: (typeof lands)[number]) => (people + 1) / (districts + 0.5);
    const land = lands.filter(({ free }) => free.length > 0).sort((a, b) => need(b) - need(a))[0];
    if (!land) return;
    const { spare } = land;
    const choices = spare.length > 0 ? spare : land.free.filter((node) => members[label[node]].length > 1);
    if (choices.length === 0) continue;
    const spots = Array.from({ length: spotCount }, () => pickByPeople(draft, choices));
    const node = spots.reduce((best, spot) => (steps[spot] > steps[best] ? spot : best));
    if (label[node] > 0) members[label[node]].pop();
    label[node] = district;
    land.districts++;
    land.free.splice(land.free.indexOf(node), 1);
    spreadSteps(draft, [node], steps);
    if (spare.length === 0) begun.add(node);
    else spare.splice(spare.indexOf(node), 1);
  }
  // A node taken from a district may have been all that held it together.
  if (begun.size > 0) joinPieces(draft);
}

/** Favours where people live, without a pass over every node. */
function pickByPeople({ model, random }: Draft, nodes: number[]): number {
  const sample = Array.from({ length: SAMPLE }, () => random.pick(nodes));
  let left = random.next() * peopleIn(model, sample);
  for (const node of sample) {
    left -= model.population[node];
    if (left < 0) return node;
  }
  return sample[0];
}

/** Lowers each node's count of steps to the nearest district, given some more nodes that are in one. */
function spreadSteps({ model: { offsets, neighbors } }: Draft, queue: number[], steps: Int32Array): void {
  for (const node of queue) steps[node] = 0;
  for (const node of queue) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (steps[neighbors[arc]] <= steps[node] + 1) continue;
      steps[neighbors[arc]] = steps[node] + 1;
      queue.push(neighbors[arc]);
    }
  }
}

/** The smallest district takes the nearest node left, until none is left; over a hard barrier only as a last resort. */
function grow({ joinable, partial, goal }: Setting, draft: Draft): void {
  const { model, label, held, closed } = draft;
  for (const { offsets, neighbors } of new Set([joinable, model])) {
    if (!label.includes(0)) return;
    const reached = membersOf(draft);
    const people = reached.map((nodes) => peopleIn(model, nodes));
    const done = new Int32Array(closed.length);
    const smallest = new FlatQueue<number>();
    for (let district = 1; district < closed.length; district++)
      if (!closed[district]) smallest.push(district, people[district]);
    for (let district = smallest.pop(); district !== undefined; district = smallest.pop()) {
      const node = reached[district][done[district]];
      if (node === undefined || (partial && people[district] >= goal.book.ideal)) continue;
      let arc = offsets[node];
      while (arc < offsets[node + 1] && (label[neighbors[arc]] !== 0 || held[neighbors[arc]] === 0)) arc++;
      if (arc === offsets[node + 1]) done[district]++;
      else {
        label[neighbors[arc]] = district;
        people[district] += model.population[neighbors[arc]];
        reached[district].push(neighbors[arc]);
      }
      smallest.push(district, people[district]);
    }
  }
}
