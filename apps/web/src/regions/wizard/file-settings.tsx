import type { PlanChoices, Source } from "@wardroom/schema/region-file";
import { useT } from "../../language/language.ts";
import { Select, TextField } from "../../ui/field.tsx";
import { ColumnSelect } from "./column-select.tsx";
import { namesLayer } from "./roles.ts";
import type { DraftRegion } from "./use-draft-region.ts";

type Named = Source & PlanChoices & { name: string; label?: string };

/** The names of the plans, barriers and overlays, and what a file may leave open. */
export function FileSettings({ draft }: { draft: DraftRegion }) {
  const t = useT();
  const { region, change } = draft;
  const rows = (["plans", "barriers", "overlays"] as const).flatMap((role) => {
    const list: object[] = region[role] ?? [];
    return list.flatMap((entry, at) => {
      const edit = (changes: Partial<Named>) => change({ [role]: list.with(at, { ...entry, ...changes }) });
      return "file" in entry ? [{ role, entry: entry as Named, edit }] : [];
    });
  });
  const changeBoth = (changes: Partial<Source>) =>
    change({ units: { ...region.units, ...changes }, people: region.people && { ...region.people, ...changes } });
  return (
    <>
      {rows.length > 0 && (
        <section className="card stack">
          <h2>{t("wizard.otherFiles")}</h2>
          {rows.map(({ role, entry, edit }) => {
            const columns = draft.layers.find((layer) => namesLayer(entry, layer))?.columns ?? [];
            const choice = role === "plans" ? "column" : "label";
            return (
              <div key={`${role}/${entry.file}/${entry.layer}`} className="grid">
                <TextField
                  required
                  maxLength={200}
                  label={t("wizard.nameFor", { name: entry.layer ?? entry.file })}
                  hint={t(`wizard.role.${role}`)}
                  value={entry.name}
                  onChange={({ target }) => edit({ name: target.value })}
                />
                {role !== "barriers" && (
                  <ColumnSelect
                    label={t(`exchange.ask.${choice}`)}
                    none={t("wizard.guess")}
                    columns={columns}
                    value={entry[choice]}
                    onChange={(column) => edit({ [choice]: column })}
                  />
                )}
                {role === "plans" && (
                  <Select
                    label={t("exchange.ask.zero")}
                    value={entry.zero ?? ""}
                    onChange={({ target }) => edit({ zero: (target.value || undefined) as Named["zero"] })}
                  >
                    <option value="">{t("wizard.guess")}</option>
                    <option value="district">{t("exchange.zero.district")}</option>
                    <option value="unassigned">{t("exchange.zero.unassigned")}</option>
                  </Select>
                )}
              </div>
            );
          })}
        </section>
      )}
      <details className="card">
        <summary>{t("wizard.rarely")}</summary>
        <div className="grid">
          <Select
            label={t("wizard.decimal")}
            value={region.units.decimal ?? ""}
            onChange={({ target }) => changeBoth({ decimal: (target.value || undefined) as Source["decimal"] })}
          >
            <option value="">{t("wizard.guess")}</option>
            <option value=".">1,234.5</option>
            <option value=",">1.234,5</option>
          </Select>
          <TextField
            maxLength={40}
            label={t("wizard.encoding")}
            placeholder="windows-1250"
            defaultValue={region.units.encoding}
            onChange={({ target }) => changeBoth({ encoding: target.value.trim() || undefined })}
          />
          <TextField
            type="number"
            min={0}
            max={100}
            step="any"
            label={t("wizard.snap")}
            defaultValue={region.units.snap}
            onChange={({ target }) =>
              change({ units: { ...region.units, snap: target.value ? target.valueAsNumber : undefined } })
            }
          />
        </div>
      </details>
    </>
  );
}
