import { type Message, message } from "@wardroom/schema/messages/message";
import type { Flaw, Score } from "@wardroom/schema/score";
import type { Region } from "../region/region.ts";
import { type Move, type Part, transfersOf } from "./moves.ts";
import { groupLabel, placeLevel } from "./place.ts";

const MOST_TRANSFERS_TOLD = 3;
const MOST_PLACES_NAMED = 3;
/** A smaller change in compactness does not show in a figure of three decimals. */
const VISIBLE_COMPACTNESS = 0.001;

/** The places in which most of the units' people live. */
function placesOf(region: Region, units: readonly number[]): (string | Message)[] {
  const level = placeLevel(region);
  if (!level) return [];
  const people = new Map<number, number>();
  for (const unit of units) {
    const group = level.groupOf[unit];
    if (group >= 0) people.set(group, (people.get(group) ?? 0) + region.population[unit]);
  }
  const names = [...people].sort((a, b) => b[1] - a[1]).map(([group]) => groupLabel(level, group));
  if (names.length <= MOST_PLACES_NAMED) return names;
  const named = MOST_PLACES_NAMED - 1;
  return [...names.slice(0, named), message("summary.otherPlaces", { count: names.length - named })];
}

/** "Moves 3,120 people in Fishtown from District 5 to 1". */
export function describeTransfer(region: Region, { from, to, units, people }: Omit<Part, "id">): Message {
  const places = placesOf(region, units);
  const who =
    places.length > 0
      ? message("summary.peopleIn", { people: Math.round(people), places })
      : message("summary.people", { people: Math.round(people) });
  if (from === 0) return message("summary.assigns", { who, to });
  return to === 0 ? message("summary.unassigns", { who, from }) : message("summary.moves", { who, from, to });
}

export function describeMoves(region: Region, moves: readonly Move[]): Message[] {
  if (moves.length === 0) return [message("summary.nothing")];
  const transfers = transfersOf(region, moves);
  const told = transfers.length > MOST_TRANSFERS_TOLD + 1 ? MOST_TRANSFERS_TOLD : transfers.length;
  const sentences = transfers.slice(0, told).map((transfer) => describeTransfer(region, transfer));
  const rest = transfers.slice(told);
  const people = Math.round(rest.reduce((sum, transfer) => sum + transfer.people, 0));
  return rest.length > 0 ? [...sentences, message("summary.moreMoves", { people, count: rest.length })] : sentences;
}

/** What the moves do and what follows from them, a sentence each. */
export function summarise(region: Region, moves: readonly Move[], before: Score, after: Score): Message[] {
  return [...describeMoves(region, moves), ...consequences(before, after)];
}

function* consequences(before: Score, after: Score): Generator<Message> {
  const flawed = ({ problems }: Score, kind: Flaw["kind"]) =>
    problems.flatMap((flaw) => (flaw.kind === kind && flaw.district ? [flaw.district] : []));
  const stillDrawn = (district: number) => after.districts[district - 1].units > 0;
  for (const [kind, mended, broken] of [
    ["population", "summary.nowWithin", "summary.nowOutside"],
    ["pieces", "summary.nowWhole", "summary.nowBroken"],
  ] as const) {
    const [was, is] = [flawed(before, kind), flawed(after, kind)];
    const better = was.filter((district) => !is.includes(district) && stillDrawn(district));
    const worse = is.filter((district) => !was.includes(district));
    if (better.length > 0) yield message(mended, { count: better.length, districts: better });
    if (worse.length > 0) yield message(broken, { count: worse.length, districts: worse });
  }
  for (const [level, { split }] of Object.entries(after.splits)) {
    const more = split - before.splits[level].split;
    if (more !== 0)
      yield message(more > 0 ? "summary.splitsMore" : "summary.splitsFewer", { level, count: Math.abs(more) });
  }
  const rounder = (after.schwartzberg ?? Number.NaN) - (before.schwartzberg ?? Number.NaN);
  if (Math.abs(rounder) >= VISIBLE_COMPACTNESS) yield message(rounder > 0 ? "summary.rounder" : "summary.lessRound");
  if (before.valid !== after.valid) yield message(after.valid ? "summary.nowValid" : "summary.nowInvalid");
}
