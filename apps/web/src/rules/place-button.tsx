import { unitPositions } from "@wardroom/engine/region/lookup";
import { MapPin } from "lucide-react";
import { useState } from "react";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { AreaPicker } from "./area-picker.tsx";
import type { Land } from "./places-map.tsx";
import { SpotPicker } from "./spot-picker.tsx";

interface PlaceButtonProps extends Land {
  /** The words on the button, and the dialog's title. */
  label: string;
  help: string;
  ids?: string[];
  /** How many single units are wanted. Without it, an area is. */
  spots?: { least: number; most: number };
  onChoose(ids: string[], name?: string): void;
}

/** Opens a map on which to choose the units that a rule is about. */
export function PlaceButton({ label, help, ids = [], spots, onChoose, ...land }: PlaceButtonProps) {
  const t = useT();
  const [chosen, setChosen] = useState<{ units: number[]; name?: string }>();
  const change = (units: number[], name?: string) => setChosen({ units, name: name ?? chosen?.name });
  const open = () => setChosen({ units: ids.flatMap((id) => unitPositions(land.region).get(id) ?? []) });
  function finish({ units, name }: NonNullable<typeof chosen>): void {
    const picked = units.map((unit) => land.region.ids[unit]);
    onChoose(picked, name);
    setChosen(undefined);
  }
  return (
    <>
      <Button small icon={MapPin} onClick={open}>
        {label}
      </Button>
      {chosen && (
        <Dialog open wide onOpenChange={() => setChosen(undefined)} title={label} description={help}>
          {spots ? (
            <SpotPicker {...land} units={chosen.units} most={spots.most} onChange={change} />
          ) : (
            <AreaPicker {...land} units={chosen.units} onChange={change} />
          )}
          <div className="row row-end">
            <Button
              variant="primary"
              disabled={chosen.units.length < (spots?.least ?? 1)}
              onClick={() => finish(chosen)}
            >
              {t("rulesForm.done")}
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
