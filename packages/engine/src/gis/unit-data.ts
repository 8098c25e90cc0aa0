import { MOST_UNITS } from "@wardroom/schema/limits";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { RegionFile } from "@wardroom/schema/region-file";
import { examples, type Findings } from "../formats/findings.ts";
import { type Cell, cellText } from "../formats/grid.ts";
import { guessId, guessPopulations } from "../formats/guess-columns.ts";
import { refuseRoundedIds } from "../formats/id-index.ts";
import { readNumbers } from "../formats/numbers.ts";
import { findColumn, matchColumn, type Table } from "../formats/table.ts";
import { printable, shorten } from "../formats/text.ts";
import type { Attribute, Level } from "../region/region.ts";
import { NOBODY } from "./mesh.ts";
import type { PeopleRows } from "./people.ts";

const LONGEST_ID = 200;
/** More than live on earth. */
const MOST_PEOPLE = 1e11;
/** The American Community Survey writes "no estimate" as -666666666 and its like. */
const NO_ESTIMATE = -222_222_222;

export function readIds(
  table: Table,
  named: string | undefined,
  findings: Findings,
): { ids: string[]; column: string } {
  const { file, size } = table;
  if (size > MOST_UNITS) throw new InputError("units.tooMany", { file, count: size, most: MOST_UNITS });
  const column = named ? findColumn(table, named) : guessId(table);
  if (column === undefined) {
    findings.warn("units.numbered", { file });
    return { ids: Array.from({ length: size }, (_, row) => String(row + 1)), column: "" };
  }
  if (!named) findings.note("units.guessedId", { column });
  const ids = table.cells(column).map((cell) => printable(cellText(cell)));
  const rows = new Map<string, number>();
  ids.forEach((id, row) => {
    const about = { file, column, id: shorten(id), place: table.place(row) };
    if (!id || id.length > LONGEST_ID) throw new InputError("units.badId", about);
    const earlier = rows.get(id);
    if (earlier !== undefined) {
      refuseRoundedIds(table, column, [row]);
      throw new InputError("units.duplicateId", { ...about, earlier: table.place(earlier) });
    }
    rows.set(id, row);
  });
  return { ids, column };
}

export function findPopulation(table: Table, named: string | undefined, findings: Findings): string {
  if (named) return findColumn(table, named);
  const [column, ...others] = guessPopulations(table);
  if (!column) throw new InputError("units.noPopulation", { file: table.file, known: examples(table.columns, 30) });
  if (others.length > 0) findings.warn("units.populationChoice", { column, others: examples(others) });
  else findings.note("units.guessedPopulation", { column });
  return column;
}

/** The units' figures, each read from the units' own table or summed from the people file. */
export class UnitData {
  readonly population: Float64Array;
  /** The people in each row of the people file. */
  readonly rowPeople: Float64Array;
  private readonly own: Table;
  private readonly people: PeopleRows | null;
  private readonly file: RegionFile;
  private readonly findings: Findings;

  constructor(own: Table, people: PeopleRows | null, population: string, file: RegionFile, findings: Findings) {
    [this.own, this.people, this.file, this.findings] = [own, people, file, findings];
    this.rowPeople = this.countsOf(people?.table ?? own, population, findings);
    const summed = this.sum(people?.table ?? own, this.rowPeople);
    this.population = summed.map((count) => count || 0);
    if (!this.population.some(Boolean)) throw new InputError("units.nobody", { column: population });
    const blank = [...summed.keys()].filter((unit) => Number.isNaN(summed[unit]));
    findings.warn(
      people ? "people.noRows" : "units.blankPopulation",
      { file: (people?.table ?? own).file },
      { units: blank },
    );
    findings.note("units.empty", {}, { units: [...summed.keys()].filter((unit) => summed[unit] === 0) });
  }

  attribute({ name, column, shareOf }: NonNullable<RegionFile["attributes"]>[number]): Attribute {
    const values = shareOf ? this.counts(column) : this.means(column);
    const lacking = [...values.keys()].filter((unit) => Number.isNaN(values[unit]) && this.population[unit] > 0);
    this.findings.note("units.noValue", { name }, { units: lacking });
    if (!shareOf) return { name, values, shareOf: null };
    const whole = this.counts(shareOf).map((count, unit) => (Number.isNaN(values[unit]) ? 0 : count || 0));
    const excess = [...values.keys()].filter((unit) => values[unit] > whole[unit] * 1.001 + 1);
    this.findings.warn("units.overWhole", { column, whole: shareOf }, { units: excess });
    return { name, values, shareOf: whole };
  }

  level({ name, column }: NonNullable<RegionFile["levels"]>[number]): Level {
    const table = this.tableWith(column, "own");
    const cells: Cell[] = Array(this.own.size).fill(null);
    table.cells(findColumn(table, column)).forEach((cell, row) => {
      const unit = this.unitOf(table, row);
      if (unit !== NOBODY) cells[unit] ??= cell;
    });
    const labels = cells.map((cell) => shorten(cellText(cell), LONGEST_ID));
    const groupNames = [...new Set(labels)].filter(Boolean).sort(new Intl.Collator("en", { numeric: true }).compare);
    const positions = new Map(groupNames.map((group, position) => [group, position]));
    return { name, groupNames, groupOf: Int32Array.from(labels, (label) => positions.get(label) ?? -1) };
  }

  private unitOf(table: Table, row: number): number {
    return table === this.own ? row : (this.people?.unitOf[row] ?? NOBODY);
  }

  private tableWith(column: string, preferred: "own" | "people"): Table {
    const tables = [this.people?.table ?? this.own, this.own];
    if (preferred === "own") tables.reverse();
    return tables.find((table) => matchColumn(table, column)) ?? tables[0];
  }

  private numbersOf(table: Table, name: string, findings?: Findings): Float64Array {
    const { decimal } = table === this.own ? this.file.units : (this.file.people ?? {});
    const rows = [...Array(table.size).keys()].filter((row) => this.unitOf(table, row) !== NOBODY);
    return readNumbers(table, findColumn(table, name), { decimal, rows, findings });
  }

  private countsOf(table: Table, column: string, findings?: Findings): Float64Array {
    const counts = this.numbersOf(table, column, findings);
    const row = counts.findIndex(
      (count, at) => (count < 0 || count > MOST_PEOPLE) && this.unitOf(table, at) !== NOBODY,
    );
    if (row < 0) return counts;
    throw new InputError("units.badCount", {
      file: table.file,
      column,
      place: table.place(row),
      value: String(counts[row]),
    });
  }

  private counts(column: string): Float64Array {
    const table = this.tableWith(column, "people");
    return this.sum(table, this.countsOf(table, column));
  }

  /** A value such as income does not add up, so a unit takes its blocks' mean, weighted by people. */
  private means(column: string): Float64Array {
    const table = this.tableWith(column, "people");
    const values = this.numbersOf(table, column).map((value) => (value <= NO_ESTIMATE ? Number.NaN : value));
    if (table === this.own || !(this.people?.areBlocks || this.people?.points)) return this.sum(table, values);
    const weights = this.sum(
      table,
      values.map((value, row) => (Number.isNaN(value) ? value : this.rowPeople[row])),
    );
    return this.sum(
      table,
      values.map((value, row) => value * this.rowPeople[row]),
    ).map((sum, unit) => sum / weights[unit]);
  }

  /** NaN for a unit none of whose rows has a figure. */
  private sum(table: Table, values: Float64Array): Float64Array {
    const sums = new Float64Array(this.own.size).fill(Number.NaN);
    values.forEach((value, row) => {
      const unit = this.unitOf(table, row);
      if (unit !== NOBODY && !Number.isNaN(value)) sums[unit] = (sums[unit] || 0) + value;
    });
    return sums;
  }
}
