import { editsBetween, nameDistricts } from "@wardroom/schema/plan/document";
import type { PlanPreview } from "@wardroom/schema/routes/exchange";
import { useStore } from "zustand";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/feedback.tsx";
import { toast } from "../ui/toast.tsx";
import { OpenAsNew, withoutExtension } from "./open-as-new.tsx";
import { PlanFileReader } from "./plan-file-reader.tsx";

export function ImportTab({ onDone }: { onDone(): void }) {
  const { plan, region, shapes, book } = useEditorFrame();
  return (
    <PlanFileReader regionId={plan.regionId} land={{ region, shapes }} districts={book.districts}>
      {(preview, fileName) => <Actions preview={preview} from={withoutExtension(fileName)} onDone={onDone} />}
    </PlanFileReader>
  );
}

function Actions({ preview, from, onDone }: { preview: PlanPreview; from: string; onDone(): void }) {
  const t = useT();
  const { plan, book, live } = useEditorFrame();
  const mayEdit = useStore(live.status, (status) => status.mayEdit);
  const { assignment } = useStore(live.drawn);
  const wanted = preview.assignment.map((district, unit) =>
    live.state.canMove(unit, district) ? district : assignment[unit],
  );
  const held = wanted.filter((district, unit) => district !== preview.assignment[unit]).length;
  const fits = preview.districts <= book.districts;
  function replace() {
    if (!live.edit([...editsBetween(live.state.assignment, wanted), ...nameDistricts(preview.names)])) return;
    toast(t("exchange.replaced"));
    onDone();
  }
  return (
    <>
      {mayEdit && !fits && (
        <Notice tone="warn">
          {t("exchange.moreDistricts", { highest: preview.districts, districts: book.districts })}
        </Notice>
      )}
      {mayEdit && fits && held > 0 && <Notice tone="warn">{t("exchange.held", { count: held })}</Notice>}
      <OpenAsNew regionId={plan.regionId} {...{ preview, from, onDone }}>
        {mayEdit && fits && (
          <Button variant="primary" onClick={replace}>
            {t("exchange.replace")}
          </Button>
        )}
      </OpenAsNew>
    </>
  );
}
