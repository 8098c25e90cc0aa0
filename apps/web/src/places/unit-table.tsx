import "./places.css";
import { Map as MapIcon } from "lucide-react";
import { useDeferredValue, useEffect, useMemo, useRef, useState } from "react";
import { distanceInWords } from "../districts/balance.tsx";
import { useEditor, useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { useMayEdit } from "../live/use-live.ts";
import { districtName } from "../map/district-name.tsx";
import { capitalised } from "../map/unit-facts.tsx";
import { Button } from "../ui/button.tsx";
import { Empty } from "../ui/feedback.tsx";
import { Choice, Select, TextField } from "../ui/field.tsx";
import { type RowFilter, rowsOf } from "./table-rows.ts";
import { DistrictOptions, UnitRow } from "./unit-row.tsx";

const PAGE_ROWS = 20;

interface Move {
  name: string;
  from: number[];
  to: number;
}

/** The plan without a map: for the keyboard, a screen reader, or a browser with no WebGL. */
export function UnitTable({ onClose }: { onClose(): void }) {
  const t = useT();
  const { region, book, live, desk } = useEditorFrame();
  const mayEdit = useMayEdit(live);
  const [filter, setFilter] = useState<RowFilter>({ text: "", level: -1, district: -1, onBorder: false });
  const [first, setFirst] = useState(0);
  const [move, setMove] = useState<Move | null>(null);
  const applied = useDeferredValue(filter);
  // Filtered by the plan as it then stood, so that a row does not vanish from under the keyboard when it is changed.
  const rows = useMemo(() => rowsOf(book, live.state.assignment, applied), [book, live, applied]);
  const kinds = [region.unitNoun, ...region.levels.map(({ name }) => name)].map(capitalised);
  const last = Math.min(first + PAGE_ROWS, rows.length);
  const title = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    title.current?.focus();
    desk.setState({ sheet: "low" });
  }, [desk]);
  function change(part: Partial<RowFilter>) {
    setFilter({ ...filter, ...part });
    setFirst(0);
  }
  return (
    <section className="unit-table" aria-labelledby="unit-table-title">
      <div className="row row-between">
        <h2 ref={title} id="unit-table-title" tabIndex={-1}>
          {t("unitTable.title")}
        </h2>
        <Button small icon={MapIcon} onClick={onClose}>
          {t("unitTable.close")}
        </Button>
      </div>
      <div className="unit-filters">
        <TextField
          type="search"
          label={t("unitTable.filter")}
          value={filter.text}
          onChange={({ target }) => change({ text: target.value })}
        />
        <Select
          label={t("unitTable.rows")}
          value={filter.level}
          onChange={({ target }) => change({ level: Number(target.value) })}
        >
          {kinds.map((kind, at) => (
            <option key={kind} value={at - 1}>
              {kind}
            </option>
          ))}
        </Select>
        <Select
          label={t("unitTable.in")}
          value={filter.district}
          onChange={({ target }) => change({ district: Number(target.value) })}
        >
          <option value={-1}>{t("unitTable.anyDistrict")}</option>
          <DistrictOptions />
        </Select>
        <Choice
          label={t("unitTable.onBorder")}
          checked={filter.onBorder}
          onChange={({ target }) => change({ onBorder: target.checked })}
        />
      </div>
      <p role="status" className="small">
        {move && <MoveReport {...move} />}
      </p>
      {rows.length === 0 ? (
        <Empty>{t("unitTable.none")}</Empty>
      ) : (
        <div className="table-scroll">
          <table className="table" aria-labelledby="unit-table-title">
            <thead>
              <tr>
                <th scope="col">{kinds[applied.level + 1]}</th>
                <th scope="col" className="figure">
                  {t("district.population")}
                </th>
                <th scope="col">{t("district.heading")}</th>
                <th scope="col">{t("unitTable.borders")}</th>
                <th scope="col">{t("map.locked")}</th>
                {applied.level < 0 && <th scope="col">{t("unitTable.comment")}</th>}
              </tr>
            </thead>
            <tbody>
              {rows.slice(first, last).map((row) => (
                <UnitRow key={row.name} {...row} mayEdit={mayEdit} isUnit={applied.level < 0} onMoved={setMove} />
              ))}
            </tbody>
          </table>
        </div>
      )}
      <div className="row row-between">
        <p role="status" className="small muted">
          {rows.length > 0 && t("unitTable.range", { first: first + 1, last, count: rows.length })}
        </p>
        <div className="row">
          <Button small disabled={first === 0} onClick={() => setFirst(first - PAGE_ROWS)}>
            {t("tour.previous")}
          </Button>
          <Button small disabled={last === rows.length} onClick={() => setFirst(last)}>
            {t("tour.next")}
          </Button>
        </div>
      </div>
    </section>
  );
}

/** What the last move did, since a screen reader cannot watch the district table change. */
function MoveReport({ name, from, to }: Move) {
  const t = useT();
  const { book, score } = useEditor();
  const changed = [to, ...from].flatMap((district) => score.districts[district - 1] ?? []);
  const figures = changed.map(({ district, population, pieces }) =>
    t("unitTable.districtNow", { district, distance: t(distanceInWords(book, population)), pieces }),
  );
  return [t("unitTable.moved", { name, district: districtName(t, to) }), ...figures].join(" ");
}
