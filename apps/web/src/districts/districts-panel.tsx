import "./districts.css";
import { useCallback, useState } from "react";
import { chooseDistrict } from "../editor/desk.ts";
import { useDesk, useEditorFrame } from "../editor/editor-context.ts";
import { unitsOf } from "../editor/tools/edits.ts";
import { useT } from "../language/language.ts";
import { useMayEdit } from "../live/use-live.ts";
import { ProceedingLink } from "../proceedings/proceeding-link.tsx";
import { Segmented } from "../ui/field.tsx";
import { BorderHints } from "./border-hints.tsx";
import { COLUMN_SETS, type ColumnSet } from "./columns.tsx";
import { DistrictMenu } from "./district-menu.tsx";
import { DistrictTable } from "./district-table.tsx";
import { PlanScores } from "./plan-scores.tsx";
import { ProblemList } from "./problem-list.tsx";
import { Verdict } from "./verdict.tsx";

export function DistrictsPanel() {
  const t = useT();
  const { plan, desk, live, region, zoomTo } = useEditorFrame();
  const mayEdit = useMayEdit(live);
  const chosen = useDesk(({ district }) => district);
  const [columns, setColumns] = useState<ColumnSet>("population");
  const sets = COLUMN_SETS.filter((set) => set !== "people" || region.attributes.length > 0);
  const onChoose = useCallback(
    (district: number) => (mayEdit ? chooseDistrict(desk, district) : zoomTo(unitsOf(live.state.assignment, district))),
    [desk, live, mayEdit, zoomTo],
  );
  return (
    <div className="districts-panel">
      <Verdict painting={mayEdit ? chosen : undefined} />
      <ProceedingLink planId={plan.id} />
      <div className="stack stack-tight">
        <Segmented<ColumnSet>
          label={t("district.columns")}
          value={columns}
          onChange={setColumns}
          options={sets.map((value) => ({ value, label: t(`district.columns.${value}`) }))}
        />
        <DistrictTable
          columns={columns}
          chosen={mayEdit ? chosen : undefined}
          onChoose={onChoose}
          Actions={mayEdit && columns === "population" ? DistrictMenu : undefined}
        />
      </div>
      <ProblemList />
      {mayEdit && <BorderHints district={chosen} />}
      <PlanScores />
    </div>
  );
}
