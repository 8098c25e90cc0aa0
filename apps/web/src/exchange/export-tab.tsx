import "./exchange.css";
import { useMutation } from "@tanstack/react-query";
import { PLAN_FORMAT_NAMES, PLAN_FORMATS, type PlanFormat } from "@wardroom/schema/plan-formats";
import { Download } from "lucide-react";
import { useState } from "react";
import { call } from "../api/call.ts";
import { useApi } from "../api/query.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { ErrorNotice, Notice } from "../ui/feedback.tsx";
import { Choice } from "../ui/field.tsx";
import { saveFile } from "../ui/save-file.ts";

const FOR_OTHER_TOOLS = PLAN_FORMAT_NAMES.filter(
  (name) => PLAN_FORMATS[name].lists && name !== "csv" && name !== "xlsx",
);

export function ExportTab() {
  const t = useT();
  const { plan, shapes, live } = useEditorFrame();
  const blocks = useApi("GET /api/regions/{id}", { params: { id: plan.regionId } }).data?.blocks ?? 0;
  const [format, setFormat] = useState<PlanFormat>("csv");
  const [wantsBlocks, setWantsBlocks] = useState<boolean>();
  const isForTool = FOR_OTHER_TOOLS.includes(format);
  const mayListBlocks = blocks > 0 && PLAN_FORMATS[format].lists;
  const byBlock = Boolean(mayListBlocks && (wantsBlocks ?? isForTool));
  const download = useMutation({
    async mutationFn() {
      await live.whenSaved();
      const query = { format, by: byBlock ? "block" : "unit" } as const;
      const response = await call("GET /api/plans/{id}/export", { params: { id: plan.id }, query });
      const [, name = "plan"] = /UTF-8''(.+)/.exec(response.headers.get("content-disposition") ?? "") ?? [];
      saveFile(decodeURIComponent(name), await response.blob());
    },
  });
  const offered = PLAN_FORMAT_NAMES.filter((name) => !(PLAN_FORMATS[name].shapes && shapes.schematic));
  return (
    <div className="stack">
      <div className="exchange-formats">
        {[false, true].map((forTools) => (
          <fieldset key={String(forTools)} className="stack stack-tight">
            <legend>{t(forTools ? "exchange.forTools" : "exchange.general")}</legend>
            {offered
              .filter((name) => FOR_OTHER_TOOLS.includes(name) === forTools)
              .map((name) => (
                <Choice
                  key={name}
                  type="radio"
                  name="format"
                  label={t(`exchange.format.${name}`)}
                  checked={name === format}
                  onChange={() => setFormat(name)}
                />
              ))}
          </fieldset>
        ))}
      </div>
      {mayListBlocks && (
        <Choice
          label={t("exchange.byBlock", { blocks })}
          hint={t("exchange.byBlockHint")}
          checked={byBlock}
          onChange={({ target }) => setWantsBlocks(target.checked)}
        />
      )}
      {isForTool && blocks === 0 && <Notice>{t("exchange.sameIds")}</Notice>}
      <ErrorNotice error={download.error} />
      <div className="row row-end">
        <Button variant="primary" icon={Download} busy={download.isPending} onClick={() => download.mutate()}>
          {t("exchange.download")}
        </Button>
      </div>
    </div>
  );
}
