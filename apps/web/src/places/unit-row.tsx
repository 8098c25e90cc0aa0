import { populationOf } from "@wardroom/engine/region/region";
import { MessageSquare } from "lucide-react";
import { memo } from "react";
import { useSearchParams } from "../app/address.ts";
import { useDrawn, useEditorFrame } from "../editor/editor-context.ts";
import { byDistrict, lockEdits } from "../editor/tools/edits.ts";
import { useFormat, useT } from "../language/language.ts";
import { districtName, Swatch } from "../map/district-name.tsx";
import { groupsOf } from "../map/unit-facts.tsx";
import { IconButton } from "../ui/button.tsx";
import { borderedBy } from "./table-rows.ts";

/** With `open`, a district that is locked whole cannot be chosen. */
export const DistrictOptions = memo(({ open = false }: { open?: boolean }) => {
  const t = useT();
  const { book } = useEditorFrame();
  const labels = useDrawn((drawn) => drawn.labels);
  const closed = useDrawn((drawn) => drawn.closed);
  return [...Array(book.districts + 1).keys()].map((district) => (
    <option key={district} value={district} disabled={open && closed.has(district)}>
      {districtName(t, district, labels)}
    </option>
  ));
});

interface RowProps {
  name: string;
  units: number[];
  isUnit: boolean;
  mayEdit: boolean;
  onMoved(move: { name: string; from: number[]; to: number }): void;
}

export function UnitRow({ name, units, isUnit, mayEdit, onMoved }: RowProps) {
  const t = useT();
  const format = useFormat();
  const { region, book, live } = useEditorFrame();
  const { assignment, locked, labels } = useDrawn((drawn) => drawn);
  const [, setSearch] = useSearchParams();
  const districts = byDistrict(units, assignment).map(({ district }) => district);
  const isSplit = districts.length > 1;
  const isLocked = units.every((unit) => locked[unit]);
  const where = isSplit ? t("unitTable.split", { numbers: districts.map((own) => own || "–").join(", ") }) : null;

  function move(to: number) {
    const movable = units.filter((unit) => live.state.canMove(unit, to));
    if (movable.length === 0 || !live.edit([{ kind: "assign", district: to, units: movable }])) return;
    onMoved({ name, to, from: districts.filter((district) => district !== to) });
  }
  function comment() {
    setSearch({ panel: "comments", unit: region.ids[units[0]], thread: undefined });
    // The panel comes after the whole table, which is a long way by Tab.
    document.querySelector<HTMLElement>(".side-panel [role=tab][id$=comments]")?.focus();
  }

  return (
    <tr>
      <th scope="row">
        {name}
        {isUnit && <span className="small muted"> {groupsOf(region, units[0]).join(" · ")}</span>}
      </th>
      <td className="figure">{format.number(populationOf(region, units))}</td>
      <td>
        <span className="map-fact">
          <Swatch district={isSplit ? 0 : districts[0]} labels={labels} />
          {mayEdit && !isLocked ? (
            <select
              aria-label={t("unitTable.districtOf", { name })}
              value={isSplit ? "" : districts[0]}
              onChange={({ target }) => move(Number(target.value))}
            >
              {isSplit && <option value="">{where}</option>}
              <DistrictOptions open />
            </select>
          ) : (
            (where ?? districtName(t, districts[0], labels))
          )}
        </span>
      </td>
      <td>{borderedBy(book, assignment, units).join(", ")}</td>
      <td>
        <input
          type="checkbox"
          aria-label={t("unitTable.lock", { name })}
          checked={isLocked}
          disabled={!mayEdit}
          onChange={() => live.edit(lockEdits(live.state, units, isLocked))}
        />
      </td>
      {isUnit && (
        <td>
          <IconButton small icon={MessageSquare} label={t("unitTable.commentOn", { name })} onClick={comment} />
        </td>
      )}
    </tr>
  );
}
