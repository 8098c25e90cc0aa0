import { cellText } from "./grid.ts";
import { isMissing, isNumber, parseNumber } from "./numbers.ts";
import { looseName, type Table } from "./table.ts";

/** Each list runs from the likeliest name to the least. */
const ID_NAMES = [
  /^(geoid|geocode|blockid)\d*$/,
  /^(id|unitid|uid)$/,
  /geoid|fips|^(istat|insee|ags|vtd)/,
  /^(?!object|[fo]id$).*(id|code|key|num|no)\d*$/,
  /precinct|div|name|nom/,
];
const POPULATION_NAMES = [
  /^(tot|total)?(pop|population)(tot|total)?$/,
  /^(tot|total)?(pop|population)\d+$/,
  /^(p0010001|p001001|p1001n|b01003001e|people|persons|residents|inhabitants)$/,
  /^(poblacion|población|pob|pobtot|popolazione|abitanti|habitantes|habitants|einwohner|ewz|inwoners|populacao|população)\d*$/,
];
const DISTRICT_NAMES = [
  /^(district|distrito|zone|assignment)$/,
  /^(district|distrito|dist)(no|num|number|id)?\d*$/,
  /^(cd\d*(fp)?|sld[ul](st)?\d*)$/,
  /dist(?!ance)|council|^plan/,
];
const LONGITUDE_NAMES = [
  /^(cx|lon|lng|long|longitude|longitud)$/,
  /^intptlon\d*$/,
  /^(x|pointx|xcoord|centroidx|easting)$/,
];
const LATITUDE_NAMES = [/^(cy|lat|latitude|latitud)$/, /^intptlat\d*$/, /^(y|pointy|ycoord|centroidy|northing)$/];

/** The columns whose names fit, the likeliest first. */
export function columnsNamed(columns: readonly string[], names: readonly RegExp[]): string[] {
  return [...new Set(names.flatMap((name) => columns.filter((column) => name.test(looseName(column)))))];
}

export function isNumeric(table: Table, column: string): boolean {
  const sample = table
    .cells(column)
    .slice(0, 200)
    .filter((cell) => !isMissing(cell));
  return sample.length > 0 && sample.filter(isNumber).length >= sample.length * 0.6;
}

export function isUnique(table: Table, column: string): boolean {
  const seen = new Set<string>([""]);
  return table.cells(column).every((cell) => seen.size < seen.add(cellText(cell)).size);
}

/** A column in which every row differs, and that is not a measurement. */
export function guessId(table: Table): string | undefined {
  const isLabel = (column: string) =>
    table.cells(column).every((cell) => typeof cell === "string" && Number.isInteger(parseNumber(cell) || 0));
  const named = columnsNamed(table.columns, ID_NAMES);
  const counts = columnsNamed(table.columns, POPULATION_NAMES);
  return (
    named.find((column) => isUnique(table, column)) ??
    table.columns.find((column) => !counts.includes(column) && isUnique(table, column) && isLabel(column)) ??
    columnsNamed(table.columns, [/^(objectid|fid|oid)/]).find((column) => isUnique(table, column)) ??
    columnsNamed(table.columns, ID_NAMES.slice(0, 2))[0]
  );
}

export function guessPopulations(table: Table): string[] {
  return columnsNamed(table.columns, POPULATION_NAMES).filter((column) => isNumeric(table, column));
}

/** The columns with the likeliest kind of name for a district. */
export function guessDistrict(columns: readonly string[]): string[] {
  return DISTRICT_NAMES.map((name) => columnsNamed(columns, [name])).find(({ length }) => length > 0) ?? [];
}

export function guessPosition(table: Table): { x: string; y: string } | undefined {
  const [x, y] = [LONGITUDE_NAMES, LATITUDE_NAMES].map((names) =>
    columnsNamed(table.columns, names).find((column) => isNumeric(table, column)),
  );
  return x && y ? { x, y } : undefined;
}
