import type { Assignment, Level } from "@wardroom/engine/region/region";
import type { DistrictScore } from "@wardroom/schema/score";
import { distanceInWords } from "../districts/balance.tsx";
import { formatFigure } from "../districts/columns.tsx";
import { useEditor } from "../editor/editor-context.ts";
import { membersOf } from "../editor/tools/edits.ts";
import { useFormat, useT } from "../language/language.ts";
import { districtName } from "../map/district-name.tsx";
import { StillMap } from "../map/still-map.tsx";
import { capitalised } from "../map/unit-facts.tsx";
import { Facts, Sheet } from "./sheet.tsx";

/** More would run over the page. */
const MOST_NAMES = 60;

/** A group that lies only partly in the district is starred. */
function groupsIn(level: Level, assignment: Assignment, district: number): string[] {
  const isInside = (unit: number) => assignment[unit] === district;
  return membersOf(level)
    .flatMap((units, group) =>
      units.some(isInside) ? [level.groupNames[group] + (units.every(isInside) ? "" : "*")] : [],
    )
    .sort((a, b) => a.localeCompare(b, undefined, { numeric: true }));
}

export function DistrictSheet({ own, at }: { own: DistrictScore; at: number }) {
  const t = useT();
  const format = useFormat();
  const { plan, region, shapes, book, drawn } = useEditor();
  const { district, population, deviation, pieces } = own;
  const name = districtName(t, district, drawn.labels);
  const levels = region.levels.map((level) => ({ level, names: groupsIn(level, drawn.assignment, district) }));
  return (
    <Sheet kicker={plan.name} heading={<h2>{name}</h2>} at={at}>
      <StillMap {...{ region, shapes, district, ...drawn }} size={560} title={name} />
      <div className="sheet-columns">
        <Facts
          facts={[
            [t("district.population"), format.number(population)],
            [
              t("district.fromTarget"),
              `${t(distanceInWords(book, population))} (${format.signedPercent(deviation / book.ideal)})`,
            ],
            [t("print.inOnePiece"), pieces > 1 ? t("district.pieces", { pieces }) : t("print.yes")],
            [t("figure.schwartzberg"), format.number(own.schwartzberg, 2)],
            ...region.attributes.map((attribute, position): [string, string] => [
              attribute.name,
              formatFigure(format, attribute.shareOf !== null, own.attributes[position].value),
            ]),
          ]}
        />
        <div className="stack stack-tight small">
          {levels.map(({ level, names }) => (
            <p key={level.name}>
              <strong>{capitalised(level.name)}:</strong> {names.slice(0, MOST_NAMES).join(", ")}{" "}
              {names.length > MOST_NAMES && t("place.more", { count: names.length - MOST_NAMES })}
            </p>
          ))}
          {levels.length > 0 && <p className="muted">{t("print.partly")}</p>}
        </div>
      </div>
    </Sheet>
  );
}
