import { message } from "@wardroom/schema/messages/message";
import { connectedPieces } from "../../region/graph.ts";
import { allUnits, populationOf } from "../../region/region.ts";
import { nameTie, pieceOf, type Site } from "./site.ts";

/** Units that must share a district, and cannot. */
export function* tieObstacles(site: Site) {
  yield* tooLarge(site);
  yield* divided(site);
  yield* pinned(site);
  yield* keptApart(site);
}

function* tooLarge(site: Site) {
  const { book, band, ties } = site;
  const sizes = ties.map((units) => populationOf(book.region, units));
  const largest = sizes.reduce((best, people, tie) => (people > sizes[best] ? tie : best), 0);
  if (sizes[largest] <= band.high) return;
  yield message("impossible.tooLarge", {
    what: nameTie(site, ties[largest][0]),
    people: sizes[largest],
    high: band.high,
  });
}

function* divided(site: Site) {
  const { book, ties, tieOf, joinable } = site;
  for (const { name, cost, crossings } of book.barriers) {
    const within = cost === null && crossings.find(({ a, b }) => tieOf[a] === tieOf[b]);
    if (within) yield message("impossible.straddles", { what: nameTie(site, within.a), barrier: name });
  }
  if (ties.length === tieOf.length) return;
  const landOf = pieceOf(connectedPieces(joinable, allUnits(book.region)), tieOf.length);
  const scattered = ties.find((units) => units.some((unit) => landOf[unit] !== landOf[units[0]]));
  if (scattered) yield message("impossible.scattered", { what: nameTie(site, scattered[0]) });
}

function* pinned(site: Site) {
  const { book, tieOf } = site;
  const first = new Map<number, (typeof book.pins)[number]>();
  for (const pin of book.pins) {
    const other = first.get(tieOf[pin.unit]) ?? pin;
    first.set(tieOf[pin.unit], other);
    if (other.district === pin.district) continue;
    const what = nameTie(site, pin.unit);
    yield message("impossible.pinsClash", {
      what,
      one: other.name,
      here: other.district,
      other: pin.name,
      there: pin.district,
    });
  }
}

function* keptApart(site: Site) {
  const { book, tieOf } = site;
  for (const { name, units } of book.apart) {
    if (units.length > book.districts) {
      yield message("impossible.tooManyApart", { name, count: units.length, districts: book.districts });
    }
    const tied = units.find((unit, at) => units.findIndex((other) => tieOf[other] === tieOf[unit]) < at);
    if (tied !== undefined) yield message("impossible.apartButTied", { name, what: nameTie(site, tied) });
  }
}
