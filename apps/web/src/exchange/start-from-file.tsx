import { useT } from "../language/language.ts";
import { useRegion } from "../regions/use-region.ts";
import { Dialog, type DialogState } from "../ui/dialog.tsx";
import { Loaded } from "../ui/feedback.tsx";
import { OpenAsNew, withoutExtension } from "./open-as-new.tsx";
import { PlanFileReader } from "./plan-file-reader.tsx";

export function StartFromFile({ regionId, ...state }: DialogState & { regionId: string }) {
  const t = useT();
  const query = useRegion(regionId);
  return (
    <Dialog {...state} wide title={t("exchange.startFromFile")}>
      <Loaded query={query}>
        {(land) => (
          <PlanFileReader regionId={regionId} land={land} districts={land.region.districts}>
            {(preview, fileName) => <OpenAsNew {...{ regionId, preview }} from={withoutExtension(fileName)} />}
          </PlanFileReader>
        )}
      </Loaded>
    </Dialog>
  );
}
