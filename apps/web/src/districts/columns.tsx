import type { RuleBook } from "@wardroom/engine/rules/rule-book";
import type { DistrictScore } from "@wardroom/schema/score";
import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Formats } from "../language/formats.ts";
import type { Translate } from "../language/language.ts";
import { Distance, isWithin } from "./balance.tsx";

export const COLUMN_SETS = ["population", "shape", "people"] as const;
export type ColumnSet = (typeof COLUMN_SETS)[number];

export interface Column {
  id: string;
  heading: string;
  value(district: DistrictScore): number | null;
  cell(district: DistrictScore): ReactNode;
}

/** The tolerance band takes up this share of a bar's track. */
const BAND = 0.5;

export function formatFigure(format: Formats, isShare: boolean, value: number | null): string {
  return isShare ? format.percent(value) : format.number(value, Math.abs(value ?? 0) < 100 ? 2 : 0);
}

function PopulationBar({ book, population }: { book: RuleBook; population: number }) {
  const allowed = Math.max(book.high - book.ideal, 1);
  const reach = Math.min(1, (Math.abs(population - book.ideal) / allowed) * BAND) * 50;
  return (
    <span className="population-bar" aria-hidden>
      <span style={{ width: `${reach}%`, left: `${population < book.ideal ? 50 - reach : 50}%` }} />
    </span>
  );
}

export function columnsFor(set: ColumnSet, book: RuleBook, t: Translate, format: Formats): Column[] {
  const measure = (
    id: "schwartzberg" | "polsbyPopper" | "reock" | "convexHull",
    heading = t(id === "schwartzberg" ? "district.schwartzberg" : `figure.${id}`),
  ): Column => ({
    id,
    heading,
    value: (district) => district[id],
    cell: (district) => format.number(district[id], 2),
  });
  if (set === "shape")
    return (["schwartzberg", "polsbyPopper", "reock", "convexHull"] as const).map((id) => measure(id));
  if (set === "people") {
    return book.region.attributes.map((attribute, at) => ({
      id: `attribute-${at}`,
      heading: attribute.name,
      value: ({ attributes }) => attributes[at].value,
      cell: ({ attributes: { [at]: own } }) => (
        <span className="share-cell" data-majority={Boolean(attribute.shareOf) && (own.value ?? 0) > 0.5}>
          {formatFigure(format, attribute.shareOf !== null, own.value)}
          {attribute.shareOf && <span style={{ width: `${Math.min(1, own.value ?? 0) * 100}%` }} />}
        </span>
      ),
    }));
  }
  return [
    {
      id: "population",
      heading: t("district.population"),
      value: ({ population }) => population,
      cell: ({ population }) => format.number(population),
    },
    {
      id: "distance",
      heading: t("district.fromTarget"),
      value: ({ deviation }) => Math.abs(deviation),
      cell: ({ population, units }) =>
        units === 0 ? (
          <span className="muted">{t("district.notStarted")}</span>
        ) : (
          <span className="distance-cell" data-within={isWithin(book, population)}>
            <PopulationBar book={book} population={population} />
            <Distance book={book} population={population} />
          </span>
        ),
    },
    {
      ...measure("schwartzberg", t("district.shape")),
      cell: ({ pieces, schwartzberg }) => (
        <>
          {format.number(schwartzberg, 2)}
          {pieces > 1 && (
            <span className="in-pieces is-bad">
              <TriangleAlert aria-hidden size={11} /> {t("district.pieces", { pieces })}
            </span>
          )}
        </>
      ),
    },
  ];
}
