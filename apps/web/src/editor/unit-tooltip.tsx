import { UnitFacts } from "../map/unit-facts.tsx";
import { useDesk, useEditor } from "./editor-context.ts";

export function UnitTooltip({ unit }: { unit: number }) {
  const { region, drawn } = useEditor();
  const view = useDesk((desk) => desk.view);
  return <UnitFacts {...drawn} {...(view?.assignment && view)} region={region} unit={unit} />;
}
