import { LONGEST_CHUNK_SECONDS, MOST_POOL_PLANS } from "@wardroom/schema/proceeding/limits";
import type { Pool, PoolKind } from "@wardroom/schema/proceeding/pool";
import { useState } from "react";
import { call } from "../../api/call.ts";
import { useAction } from "../../api/query.ts";
import { FormDialog } from "../../compare/form-dialog.tsx";
import { useT } from "../../language/language.ts";
import { NumberField } from "../../rules/number-field.tsx";
import { Button } from "../../ui/button.tsx";
import { ErrorNotice, Notice } from "../../ui/feedback.tsx";
import { Select } from "../../ui/field.tsx";
import { AskButton } from "../ask-button.tsx";
import { useProceeding } from "../use-proceeding.ts";

const KINDS: PoolKind[] = ["auto", "uniform", "recom", "ep", "frontier", "count"];

export function NewPoolDialog({ onClose, onStarted }: { onClose(): void; onStarted(id: string): void }) {
  const t = useT();
  const { params } = useProceeding();
  const [kind, setKind] = useState<PoolKind>("auto");
  const [count, setCount] = useState(1000);
  const [seconds, setSeconds] = useState(180);
  const [seed, setSeed] = useState<number>();
  const body = { kind, count, seconds, seed };
  return (
    <FormDialog
      title={t("pool.make")}
      description={t("pool.make.lead")}
      action={t("pool.start")}
      send={async () => onStarted((await call("POST /api/proceedings/{id}/pools", { params, body })).id)}
      onClose={onClose}
    >
      <Select
        label={t("pool.method")}
        hint={t(`pool.kind.${kind}.hint`)}
        value={kind}
        onChange={({ target }) => setKind(KINDS[target.selectedIndex])}
      >
        {KINDS.map((name) => (
          <option key={name} value={name}>
            {t(`pool.kind.${name}`)}
          </option>
        ))}
      </Select>
      {kind !== "frontier" && kind !== "count" && (
        <NumberField label={t("pool.howMany")} min={1} max={MOST_POOL_PLANS} value={count} onChange={setCount} />
      )}
      <details>
        <summary>{t("pool.more")}</summary>
        <div className="field-row">
          <NumberField
            label={t("pool.seconds")}
            min={1}
            max={LONGEST_CHUNK_SECONDS}
            value={seconds}
            onChange={setSeconds}
          />
          <NumberField
            label={t("pool.seed")}
            max={1e9}
            value={seed}
            onChange={setSeed}
            onClear={() => setSeed(undefined)}
          />
        </div>
      </details>
    </FormDialog>
  );
}

export function PoolProgress({
  pool: { id, kind, status, size, wanted, progress, failure, rescoring },
}: {
  pool: Pool;
}) {
  const t = useT();
  const { params, staff } = useProceeding();
  const stopping = useAction("POST /api/proceedings/{id}/pools/{poolId}/stop");
  if (failure) return <Notice tone="bad">{t(failure)}</Notice>;
  if (status !== "running") return rescoring && <Notice tone="warn">{t("pool.rescoring")}</Notice>;
  return (
    <div className="card stack stack-tight">
      <div className="row row-between">
        <p role="status">{t("pool.progress", { kind, size, wanted })}</p>
        {staff && (
          <Button
            small
            busy={stopping.isPending}
            onClick={() => stopping.mutate({ params: { ...params, poolId: id } })}
          >
            {t("pool.stop")}
          </Button>
        )}
      </div>
      <progress aria-label={t("pool.make")} value={progress || undefined} />
      <ErrorNotice error={stopping.error} />
    </div>
  );
}

export function DeletePoolButton({ pool }: { pool: Pool }) {
  const t = useT();
  const params = { ...useProceeding().params, poolId: pool.id };
  return (
    <div className="row">
      <AskButton small variant="danger" label={t("pool.delete")}>
        {(close) => (
          <FormDialog
            title={t("pool.delete")}
            description={t("pool.delete.lead")}
            action={t("pool.delete")}
            send={() => call("DELETE /api/proceedings/{id}/pools/{poolId}", { params })}
            onClose={close}
          />
        )}
      </AskButton>
    </div>
  );
}
