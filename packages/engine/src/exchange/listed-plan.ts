import { InputError } from "@wardroom/schema/messages/input-error";
import { examples, type Findings } from "../formats/findings.ts";
import { type Cell, cellText } from "../formats/grid.ts";
import { guessId } from "../formats/guess-columns.ts";
import { IdIndex, matchRows, NO_MATCH, refuseRoundedIds } from "../formats/id-index.ts";
import type { Table } from "../formats/table.ts";
import { shorten } from "../formats/text.ts";
import type { RegionBundle } from "../region/shapes.ts";
import { sumBlocks } from "./sum-blocks.ts";

/** A partial plan lacks ids and a wider one has others, but a file that does both this much is of another place. */
const MOST_STRAY_SHARE = 0.1;
/** As few as this are slips, or a total below the table. */
const FEW_STRAYS = 5;
const SAMPLE_ROWS = 3000;

/** The ids that a plan file may list: the units', and their blocks' where those are known. */
export class KnownIds {
  readonly units: IdIndex;
  readonly blocks: IdIndex;

  constructor({ region, blocks }: RegionBundle) {
    this.units = new IdIndex(region.ids);
    this.blocks = new IdIndex(blocks?.ids ?? []);
  }

  has = (cell: Cell): boolean => this.units.find(cell) !== NO_MATCH || this.blocks.find(cell) !== NO_MATCH;

  /** The column with the most different ids in it, since small district numbers look like ids too. */
  bestColumn(table: Table, except?: string): { column: string; byBlock: boolean } {
    const columns = table.columns.filter((column) => column !== except);
    const fitsAt = (step: number) =>
      columns.map((column) => {
        const sample = [...new Set(table.cells(column).filter((_, row) => row % step === 0))];
        const known = sample.filter(this.has);
        const blocks = known.filter((cell) => this.blocks.find(cell) !== NO_MATCH);
        const onlyBlocks = blocks.filter((cell) => this.units.find(cell) === NO_MATCH);
        return {
          column,
          byBlock: onlyBlocks.length * 2 > blocks.length,
          found: known.length,
          named: /id/i.test(column),
        };
      });
    const sampled = fitsAt(Math.ceil(table.size / SAMPLE_ROWS));
    const fits = sampled.some(({ found }) => found > 0) ? sampled : fitsAt(1);
    const [best] = fits.sort((a, b) => b.found - a.found || Number(b.named) - Number(a.named));
    // One row in twenty, unless the file is long enough to hold the region many times over.
    const isChance = best.found * 20 < Math.min(table.size, SAMPLE_ROWS) && !best.named && best.column !== columns[0];
    return best.found > 0 && !isChance
      ? best
      : { column: guessId({ ...table, columns }) ?? columns[0], byBlock: false };
  }
}

export interface Listing {
  /** The rows that name something in the region. */
  rows: number[];
  assign(districtOf: Uint16Array): Uint16Array;
}

/** Finds what each row names, and says what did not match. */
export function matchListing(
  bundle: RegionBundle,
  known: KnownIds,
  table: Table,
  { column, byBlock }: ReturnType<KnownIds["bestColumn"]>,
  findings: Findings,
): Listing {
  const { file } = table;
  const index = byBlock ? known.blocks : known.units;
  const cells = table.cells(column);
  const found = matchRows(table, column, index);
  // A file of blocks names a unit that holds none by its own id.
  const blockCount = known.blocks.ids.length;
  if (byBlock) {
    found.forEach((position, row) => {
      const unit = position === NO_MATCH ? known.units.find(cells[row]) : NO_MATCH;
      if (unit >= 0) found[row] = blockCount + unit;
    });
  }
  const rows = [...found.keys()].filter((row) => found[row] !== NO_MATCH);
  const strays = [...found.keys()].filter((row) => found[row] === NO_MATCH);
  const listed = new Set(rows.map((row) => found[row])).size;
  const namesOf = (some: number[], most?: number) =>
    examples(
      some.map((row) => cellText(cells[row])),
      most,
    );
  const isForeign =
    strays.length > Math.max(FEW_STRAYS, table.size * MOST_STRAY_SHARE) &&
    listed < index.ids.length * (1 - MOST_STRAY_SHARE);
  if (isForeign || (rows.length === 0 && strays.length > 0)) {
    for (const other of table.columns.slice(0, 3)) refuseRoundedIds(table, other);
    throw new InputError("planFile.elsewhere", {
      ...{ file, matched: rows.length, rows: table.size },
      theirs: namesOf(strays.slice(0, 2)),
      ours: examples(index.ids.slice(0, 2)),
    });
  }
  if (strays.length > 0) {
    findings.warn("planFile.unmatched", {
      file,
      rows: strays.length,
      names: namesOf(strays),
      place: table.place(strays[0]),
    });
  }

  function assign(districtOf: Uint16Array): Uint16Array {
    const rowOf = new Int32Array(known.units.ids.length + (byBlock ? blockCount : 0)).fill(-1);
    for (const row of rows) {
      const earlier = rowOf[found[row]];
      if (earlier >= 0 && districtOf[earlier] !== districtOf[row]) {
        const id = shorten(cellText(cells[row]));
        throw new InputError("planFile.repeated", { file, id, earlier: table.place(earlier), place: table.place(row) });
      }
      rowOf[found[row]] = row;
    }
    if (!byBlock) return Uint16Array.from(rowOf, (row) => districtOf[row] ?? 0);
    findings.note("planFile.summed", { file, rows: listed });
    const given = Array.from(rowOf, (row) => districtOf[row]);
    return sumBlocks(bundle, given.slice(0, blockCount), given.slice(blockCount), findings);
  }
  return { rows, assign };
}
