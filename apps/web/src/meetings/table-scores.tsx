import { populationOf } from "@wardroom/engine/region/region";
import { movesBetween } from "@wardroom/engine/revise/moves";
import { useEditor } from "../editor/editor-context.ts";
import { useFormat, useT } from "../language/language.ts";
import { Validity } from "./table-card.tsx";
import type { ScoredTable } from "./use-splits.ts";

/** The tables' figures side by side, under those of the room's own map. */
export function TableScores({ tables }: { tables: ScoredTable[] }) {
  const t = useT();
  const format = useFormat();
  const { region, drawn, score } = useEditor();
  const rows = [{ id: "room", name: t("tables.room"), assignment: drawn.assignment, score }, ...tables];
  const columns: [heading: string, figure: (row: (typeof rows)[number]) => string][] = [
    [t("projector.gap"), ({ score }) => format.number(score.spread)],
    [t("projector.compactness"), ({ score }) => format.number(score.schwartzberg, 3)],
    ...region.levels.map(({ name }): (typeof columns)[number] => [
      t("projector.splits", { level: name }),
      ({ score }) => format.number(score.splits[name]?.split),
    ]),
    [
      t("tables.moved"),
      ({ assignment }) =>
        format.number(
          populationOf(
            region,
            movesBetween(drawn.assignment, assignment).map(({ unit }) => unit),
          ),
        ),
    ],
  ];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section className="table-scroll" tabIndex={0} aria-label={t("tables.scores")}>
      <table className="table table-scores">
        <thead>
          <tr>
            <th scope="col">{t("tables.map")}</th>
            <th scope="col">{t("tables.rules")}</th>
            {columns.map(([heading]) => (
              <th key={heading} scope="col" className="figure">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id}>
              <th scope="row">{row.name}</th>
              <td>
                <Validity score={row.score} />
              </td>
              {columns.map(([heading, figure]) => (
                <td key={heading} className="figure">
                  {figure(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
