import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { Download } from "lucide-react";
import { call } from "../../api/call.ts";
import { refetch } from "../../api/query.ts";
import { remembered } from "../../app/remembered.ts";
import { useT } from "../../language/language.ts";
import { Button } from "../../ui/button.tsx";
import { ErrorNotice, Loading } from "../../ui/feedback.tsx";
import { saveFile } from "../../ui/save-file.ts";
import { toast } from "../../ui/toast.tsx";
import { fetchPart } from "../use-region.ts";
import { type Built, RegionCheck } from "./region-check.tsx";
import { type DraftRegion, regionFileOf } from "./use-draft-region.ts";

/** Builds the region as a preview, again after each change, and lists it once staff are content. */
export function CheckStep({ draft, onBack }: { draft: DraftRegion; onBack(): void }) {
  const t = useT();
  const navigate = useNavigate();
  const body = { uploads: draft.uploads.map(({ id }) => id), region: regionFileOf(draft), preview: true };
  const built = useQuery({
    queryKey: ["preview", body],
    async queryFn({ signal }): Promise<Built> {
      const { id } = await call("POST /api/regions", { body }, signal);
      return { id, ...(await fetchPart("data", id)), overlays: await fetchPart("overlays", id) };
    },
    placeholderData: keepPreviousData,
    staleTime: Number.POSITIVE_INFINITY,
    structuralSharing: false,
    retry: false,
  });
  const create = useMutation({
    async mutationFn({ id, region }: Built) {
      await call("PATCH /api/regions/{id}", { params: { id }, body: { listed: true } });
      remembered<string>("region").write(id);
      await refetch();
      await navigate({ to: "/", ignoreBlocker: true });
      draft.startOver();
      toast(t("wizard.created", { name: region.name }));
    },
  });
  const saveRegionFile = () =>
    saveFile("region.json", new Blob([JSON.stringify({ version: 1, ...body.region }, null, 2)]));
  const { data } = built;
  return (
    <section className="stack">
      {data && <RegionCheck built={data} draft={draft} stale={built.isFetching} />}
      {built.isPending && <Loading label={t("wizard.building")} />}
      <ErrorNotice error={built.error ?? create.error} />
      <div className="row row-between">
        <Button onClick={onBack}>{t(built.isPending ? "shell.cancel" : "wizard.back")}</Button>
        {built.error && <Button onClick={() => built.refetch()}>{t("shell.retry")}</Button>}
        {data && (
          <div className="row">
            <Button icon={Download} onClick={saveRegionFile}>
              {t("wizard.saveFile")}
            </Button>
            <Button variant="primary" busy={built.isFetching || create.isPending} onClick={() => create.mutate(data)}>
              {t("wizard.create")}
            </Button>
          </div>
        )}
      </div>
    </section>
  );
}
