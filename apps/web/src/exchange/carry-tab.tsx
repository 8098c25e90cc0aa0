import { useQuery } from "@tanstack/react-query";
import { Map as MapIcon } from "lucide-react";
import { useState } from "react";
import { call } from "../api/call.ts";
import { useApi } from "../api/query.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { useRegion } from "../regions/use-region.ts";
import { Empty, Loaded } from "../ui/feedback.tsx";
import { Select } from "../ui/field.tsx";
import { OpenAsNew } from "./open-as-new.tsx";
import { PlanPreview } from "./plan-preview.tsx";

export function CarryTab({ onDone }: { onDone(): void }) {
  const t = useT();
  const { plan } = useEditorFrame();
  const regions = useApi("GET /api/regions");
  const [chosen, setChosen] = useState("");
  const others = regions.data?.filter(({ id }) => id !== plan.regionId) ?? [];
  return (
    <div className="stack">
      <p className="muted">{t("exchange.carryLead")}</p>
      <Loaded query={regions}>
        {() =>
          others.length === 0 ? (
            <Empty icon={MapIcon}>{t("exchange.noOtherRegion")}</Empty>
          ) : (
            <Select label={t("exchange.carryTo")} value={chosen} onChange={({ target }) => setChosen(target.value)}>
              <option value="">{t("exchange.chooseRegion")}</option>
              {others.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </Select>
          )
        }
      </Loaded>
      {chosen && <Carried key={chosen} regionId={chosen} onDone={onDone} />}
    </div>
  );
}

function Carried({ regionId, onDone }: { regionId: string; onDone(): void }) {
  const { plan, live } = useEditorFrame();
  const region = useRegion(regionId);
  const carried = useQuery({
    queryKey: ["carried", plan.id, regionId],
    async queryFn({ signal }) {
      await live.whenSaved();
      return call("GET /api/plans/{id}/carried", { params: { id: plan.id }, query: { regionId } }, signal);
    },
    gcTime: 0,
    refetchOnWindowFocus: false,
  });
  return (
    <Loaded query={region}>
      {(land) => (
        <Loaded query={carried}>
          {(preview) => (
            <PlanPreview {...{ land, preview }}>
              <OpenAsNew {...{ regionId, preview, onDone }} from={plan.name} />
            </PlanPreview>
          )}
        </Loaded>
      )}
    </Loaded>
  );
}
