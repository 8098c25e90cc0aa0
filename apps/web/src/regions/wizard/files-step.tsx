import type { LayerFacts } from "@wardroom/schema/layer-facts";
import { MOST_UPLOAD_BYTES } from "@wardroom/schema/limits";
import { useState } from "react";
import { useT } from "../../language/language.ts";
import { Button } from "../../ui/button.tsx";
import { ErrorNotice, Loading, Notice } from "../../ui/feedback.tsx";
import { Select, TextField } from "../../ui/field.tsx";
import { FileDrop } from "../file-drop.tsx";
import { namesLayer, ROLES_OF, type Role, roleOf, withRole } from "./roles.ts";
import type { DraftRegion } from "./use-draft-region.ts";

export function FilesStep({ draft, onNext }: { draft: DraftRegion; onNext(): void }) {
  const t = useT();
  const { layers, region, reading, sent, uploads } = draft;
  const hasUnits = layers.some((layer) => !layer.problem && namesLayer(region.units, layer));
  return (
    <section className="stack">
      {reading.isPending ? (
        <div className="card stack stack-tight">
          <div className="row row-between">
            <Loading label={t(sent === null ? "wizard.reading" : "wizard.uploading")} />
            <Button onClick={draft.cancel}>{t("shell.cancel")}</Button>
          </div>
          <progress value={sent ?? undefined} aria-label={t("wizard.uploading")} />
        </div>
      ) : (
        <FileDrop
          slim={uploads.length > 0}
          label={t(uploads.length > 0 ? "wizard.dropMore" : "wizard.drop")}
          hint={t("wizard.dropHint", { megabytes: MOST_UPLOAD_BYTES / 1e6 })}
          onFiles={(files) => reading.mutate({ files })}
        />
      )}
      <ErrorNotice error={reading.error} />
      {uploads.length > 0 && (
        <fieldset className="stack" disabled={reading.isPending}>
          <ul className="wizard-rows plain-list">
            {layers.map((layer) => (
              <LayerRow key={`${layer.file}/${layer.layer}`} layer={layer} draft={draft} />
            ))}
          </ul>
          {!hasUnits && <Notice tone="warn">{t("wizard.needUnits")}</Notice>}
          {hasUnits && !region.units.population && !region.people && <Notice>{t("wizard.needPeople")}</Notice>}
          <div className="row row-between">
            <Button onClick={draft.startOver}>{t("wizard.startOver")}</Button>
            <Button variant="primary" disabled={!hasUnits} onClick={onNext}>
              {t("wizard.toColumns")}
            </Button>
          </div>
        </fieldset>
      )}
    </section>
  );
}

function LayerRow({ layer, draft }: { layer: LayerFacts; draft: DraftRegion }) {
  const t = useT();
  const { kind, rows, problem } = layer;
  const name = layer.layer ? `${layer.file} › ${layer.layer}` : layer.file;
  const choose = (role: Role) => draft.change(withRole(draft.region, draft.layers, layer, role));
  return (
    <li className="wizard-layer">
      <div className="stack stack-tight">
        <strong className="typed">{name}</strong>
        {problem ? (
          <Notice tone="bad">{t(problem)}</Notice>
        ) : (
          <span className="small muted">{t("wizard.holds", { kind, rows })}</span>
        )}
      </div>
      {problem?.key.endsWith("Crs") && <ProjectionForm layer={layer} draft={draft} />}
      {!problem && (
        <Select
          hideLabel
          label={t("wizard.useAs", { name })}
          value={roleOf(draft.region, layer)}
          onChange={({ target }) => choose(target.value as Role)}
        >
          {[...ROLES_OF[kind], "unused" as const].map((role) => (
            <option key={role} value={role}>
              {t(`wizard.role.${role}`)}
            </option>
          ))}
        </Select>
      )}
    </li>
  );
}

function ProjectionForm({ layer: { file, layer }, draft }: { layer: LayerFacts; draft: DraftRegion }) {
  const t = useT();
  const [crs, setCrs] = useState("");
  return (
    <form
      className="wizard-inline"
      onSubmit={(event) => {
        event.preventDefault();
        draft.reading.mutate({ hint: { file, layer, crs } });
      }}
    >
      <TextField
        required
        label={t("wizard.projection")}
        placeholder="EPSG:2272"
        value={crs}
        onChange={({ target }) => setCrs(target.value)}
      />
      <Button type="submit">{t("shell.retry")}</Button>
    </form>
  );
}
