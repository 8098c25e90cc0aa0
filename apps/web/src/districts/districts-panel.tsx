import { useCallback } from "react";
import { chooseDistrict } from "../editor/desk.ts";
import { useDesk, useEditorFrame } from "../editor/editor-context.ts";
import { DistrictTable } from "./district-table.tsx";

export function DistrictsPanel() {
  const { desk } = useEditorFrame();
  const chosen = useDesk(({ district }) => district);
  const onChoose = useCallback((district: number) => chooseDistrict(desk, district), [desk]);
  return <DistrictTable chosen={chosen} onChoose={onChoose} />;
}
