import { InputError } from "@wardroom/schema/messages/input-error";
import type { RegionFile } from "@wardroom/schema/region-file";
import { examples, type Findings } from "../formats/findings.ts";
import { cellText } from "../formats/grid.ts";
import { guessId, isUnique } from "../formats/guess-columns.ts";
import { type IdIndex, matchRows, refuseRoundedIds } from "../formats/id-index.ts";
import { findColumn, matchColumn, type Table } from "../formats/table.ts";
import { printable } from "../formats/text.ts";
import { median } from "./geometry.ts";
import type { Land } from "./land.ts";
import type { Layer } from "./layer.ts";
import type { Point } from "./mapshaper.ts";
import { NOBODY } from "./mesh.ts";
import { positionsOfRows } from "./row-positions.ts";

type PeopleSource = NonNullable<RegionFile["people"]>;

/** A second table, with each of its rows put in a unit. */
export interface PeopleRows {
  table: Table;
  /** NOBODY for a row that is left out. */
  unitOf: Int32Array;
  /** What to call each row. */
  names: string[];
  /** The rows are blocks with ids of their own, and not the units themselves. */
  areBlocks: boolean;
  points: (Point | null)[] | null;
  /** Rows that lay just outside every unit, and went to the nearest. */
  nudged: number[];
}

/** With more rows than this outside, the file covers a wider area, and those near the edge are the neighbours'. */
const MOST_STRAY_SHARE = 0.02;
/** Lengths of the Census Bureau's codes for counties, tracts and block groups, with which a block's own begins. */
const CENSUS_PREFIXES = [5, 11, 12];
const BLOCK_CODE = /^(?:\d{7}US)?(\d{15})$/;

function placeRows(points: (Point | null)[], land: Land) {
  const unitOf = Int32Array.from(points, (point) => (point ? land.locator.at(point) : NOBODY));
  const strays = [...unitOf.keys()].filter((row) => points[row] && unitOf[row] === NOBODY);
  const width = Math.sqrt(median(land.area));
  const reach = strays.length <= Math.max(1, points.length * MOST_STRAY_SHARE) ? Math.min(width, 500) : 0.01;
  for (const row of strays) unitOf[row] = land.locator.nearest(points[row] as Point, reach);
  return { unitOf, nudged: strays.filter((row) => unitOf[row] !== NOBODY) };
}

/** The column that holds the most of the units' ids. Small numbers match anywhere, so a like name settles ties. */
function guessJoin(table: Table, index: IdIndex, unitColumn: string, counts: string[]) {
  const sameName = matchColumn(table, unitColumn);
  const fits = table.columns
    .filter((column) => !counts.includes(column))
    .map((column) => {
      const found = new Set(
        table
          .cells(column)
          .map((cell) => index.find(cell))
          .filter((unit) => unit >= 0),
      );
      return { column, share: found.size / index.ids.length };
    })
    .sort((a, b) => b.share - a.share || Number(b.column === sameName) - Number(a.column === sameName));
  return fits.find(({ column, share }) => column === sameName && share >= 0.5) ?? fits[0] ?? { column: "", share: 0 };
}

function byBlockCode(names: string[], index: IdIndex): Int32Array | null {
  const length = index.ids[0].length;
  if (!CENSUS_PREFIXES.includes(length)) return null;
  const unitOf = Int32Array.from(names, (name) =>
    Math.max(NOBODY, index.find(BLOCK_CODE.exec(name)?.[1].slice(0, length) ?? null)),
  );
  return unitOf.some((unit) => unit !== NOBODY) ? unitOf : null;
}

function refuseRepeats(table: Table, names: string[], keys: ArrayLike<number | string>): void {
  const seen = new Map<number | string, number>();
  for (let row = 0; row < keys.length; row++) {
    const earlier = seen.get(keys[row]);
    if (earlier !== undefined && keys[row] !== NOBODY && keys[row] !== "") {
      throw new InputError("people.repeated", {
        file: table.file,
        id: names[row],
        place: table.place(row),
        earlier: table.place(earlier),
      });
    }
    seen.set(keys[row], row);
  }
}

interface Joining {
  land: Land;
  index: IdIndex;
  /** The units' own id column. */
  unitColumn: string;
  /** Columns that hold figures, and so no ids. */
  counts: string[];
  findings: Findings;
}

/** Rows go by their place where they have one, since codes that look alike often differ; otherwise by id. */
export function matchPeople(
  layer: Layer,
  source: PeopleSource,
  { land, index, unitColumn, counts, findings }: Joining,
): PeopleRows {
  const { table } = layer;
  const { file } = table;
  const namesIn = (column?: string) =>
    table.cells(column ?? "").map((cell, row) => (column ? printable(cellText(cell)) : `#${row + 1}`));
  const ownId = source.id ? findColumn(table, source.id) : guessId(table);
  const points = land.schematic ? null : positionsOfRows(layer, source, land.plane);
  const mayBeUnits = !points || table.size <= index.ids.length * 1.1;
  const guess = source.join || !mayBeUnits ? undefined : guessJoin(table, index, unitColumn, counts);
  const fitsUnits =
    guess && (points ? guess.share > 0.98 && guess.column === matchColumn(table, unitColumn) : guess.share >= 0.5);
  const join = source.join ? findColumn(table, source.join) : fitsUnits ? guess.column : undefined;

  if (join) {
    const unitOf = matchRows(table, join, index);
    const matched = unitOf.filter((unit) => unit !== NOBODY);
    const manyToOne = matched.length >= new Set(matched).size * 1.5;
    const areBlocks = Boolean(ownId && ownId !== join && (source.id || manyToOne) && isUnique(table, ownId));
    const names = namesIn(areBlocks ? ownId : join);
    if (!areBlocks) refuseRepeats(table, names, unitOf);
    findings.note("people.joined", { file, column: join, rows: matched.length });
    return { table, unitOf, names, areBlocks, points, nudged: [] };
  }
  const names = namesIn(ownId);
  if (ownId) refuseRoundedIds(table, ownId);
  const byCode = points ? null : byBlockCode(names, index);
  const placed = points ? placeRows(points, land) : byCode && { unitOf: byCode, nudged: [] };
  if (!placed) {
    if (guess?.column) refuseRoundedIds(table, guess.column);
    throw new InputError("people.noMatch", {
      file,
      theirs: examples(names.slice(0, 2)),
      ours: examples(index.ids.slice(0, 2)),
    });
  }
  if (placed.unitOf.every((unit) => unit === NOBODY)) throw new InputError("people.elsewhere", { file });
  refuseRepeats(table, names, names);
  findings.note("people.summed", { file, rows: placed.unitOf.filter((unit) => unit !== NOBODY).length });
  return { table, names, areBlocks: Boolean(ownId), points, ...placed };
}
