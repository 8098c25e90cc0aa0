import { createContext, use } from "react";
import { formatFigure } from "../districts/columns.tsx";
import { useFormat, useT } from "../language/language.ts";
import { shadingName } from "../layers/shading-words.ts";
import type { Layers } from "../layers/use-layers.ts";
import { UnitFacts } from "../map/unit-facts.tsx";
import { useDesk, useEditor } from "./editor-context.ts";

export const ShadingContext = createContext<Pick<Layers, "shading" | "shadeBy">>({ shading: null, shadeBy: null });

/** A unit as the map shows it: in the plan on show, and with the figure behind its shade. */
export function UnitTooltip({ unit }: { unit: number }) {
  const t = useT();
  const format = useFormat();
  const { region, drawn } = useEditor();
  const view = useDesk((desk) => desk.view);
  const { shading, shadeBy } = use(ShadingContext);
  const value = shading && Number.isFinite(shading.values[unit]) ? shading.values[unit] : null;
  return (
    <>
      <UnitFacts {...drawn} {...(view?.assignment && view)} region={region} unit={unit} />
      {shading && (
        <span>
          {shadingName(t, region, shadeBy)}: <strong>{formatFigure(format, shading.isShare, value)}</strong>
        </span>
      )}
    </>
  );
}
