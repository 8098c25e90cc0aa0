import { EllipsisVertical, Eraser, Lock, LockOpen, Pencil, ScanSearch } from "lucide-react";
import { memo, useState } from "react";
import { lazyPart } from "../app/lazy-part.tsx";
import { useDrawn, useEditorFrame } from "../editor/editor-context.ts";
import { unitsOf } from "../editor/tools/edits.ts";
import { useT } from "../language/language.ts";
import { IconButton } from "../ui/button.tsx";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { wholeLockEdit } from "./district-edits.ts";

const DistrictDialog = lazyPart(async () => (await import("./district-dialog.tsx")).DistrictDialog);

export const DistrictMenu = memo(({ district }: { district: number }) => {
  const t = useT();
  const { live, zoomTo } = useEditorFrame();
  const isLocked = useDrawn(({ closed }) => closed.has(district));
  const [editing, setEditing] = useState(false);
  const units = () => unitsOf(live.state.assignment, district);
  function empty() {
    const free = units().filter((unit) => !live.state.locked[unit]);
    if (free.length > 0) live.edit([{ kind: "assign", district: 0, units: free }]);
  }
  return (
    <>
      <Menu trigger={<IconButton small icon={EllipsisVertical} label={t("district.menu", { district })} />}>
        <MenuItem icon={ScanSearch} onSelect={() => zoomTo(units())}>
          {t("district.zoom")}
        </MenuItem>
        <MenuItem icon={isLocked ? LockOpen : Lock} onSelect={() => live.edit([wholeLockEdit(live.state, district)])}>
          {t(isLocked ? "tool.unlocks" : "tool.locks")}
        </MenuItem>
        <MenuItem icon={Pencil} onSelect={() => setEditing(true)}>
          {t("district.edit")}
        </MenuItem>
        <MenuItem icon={Eraser} disabled={isLocked} onSelect={empty}>
          {t("district.empty")}
        </MenuItem>
      </Menu>
      {editing && <DistrictDialog district={district} onClose={() => setEditing(false)} />}
    </>
  );
});
