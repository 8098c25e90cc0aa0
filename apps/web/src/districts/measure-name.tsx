import "./districts.css";
import { measureMeaning, measureName } from "@wardroom/schema/proceeding/figures";
import { memo } from "react";
import { useT } from "../language/language.ts";
import { Popover } from "../ui/popover.tsx";

/** A measure's name, with its formula a tap away. */
export const MeasureName = memo(({ measure }: { measure: string }) => {
  const t = useT();
  const name = t(measureName(measure));
  const trigger = (
    <button type="button" className="explained">
      {name}
    </button>
  );
  return (
    <Popover label={name} trigger={trigger} align="start">
      <p className="small">{t(measureMeaning(measure))}</p>
    </Popover>
  );
});
