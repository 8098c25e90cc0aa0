import { MOST_DISTRICTS } from "@wardroom/schema/limits";
import type { RegionFile } from "@wardroom/schema/region-file";
import type { ChangeEvent } from "react";
import { useT } from "../../language/language.ts";
import { Button } from "../../ui/button.tsx";
import { TextField } from "../../ui/field.tsx";
import { ColumnLists } from "./column-lists.tsx";
import { ColumnSelect } from "./column-select.tsx";
import { FileSettings } from "./file-settings.tsx";
import { namesLayer, repeats } from "./roles.ts";
import type { DraftRegion } from "./use-draft-region.ts";

type Typed = ChangeEvent<HTMLInputElement>;
const USUAL_TOLERANCE = 0.05;

export function ColumnsStep({ draft, onBack, onNext }: { draft: DraftRegion; onBack(): void; onNext(): void }) {
  const t = useT();
  const { region, layers, change } = draft;
  const [units, people] = [region.units, region.people].map((entry) =>
    layers.find((layer) => namesLayer(entry, layer)),
  );
  const counted = (people ?? units)?.columns ?? [];
  const changeUnits = (changes: Partial<RegionFile["units"]>) => change({ units: { ...region.units, ...changes } });
  const total = counted.find(({ name }) => name === region.units.population)?.total;
  const textOf = ({ target }: Typed) => target.value.trim() || undefined;
  return (
    <form
      className="stack wizard-form"
      onSubmit={(event) => {
        event.preventDefault();
        onNext();
      }}
    >
      <section className="card stack">
        <h2>{t("wizard.aboutRegion")}</h2>
        <div className="grid">
          <TextField
            required
            maxLength={200}
            label={t("wizard.name")}
            defaultValue={region.name}
            onChange={(event) => change({ name: textOf(event) })}
          />
          <TextField
            required
            type="number"
            min={1}
            max={MOST_DISTRICTS}
            label={t("wizard.districts")}
            defaultValue={region.districts}
            onChange={({ target }) => change({ districts: target.valueAsNumber || undefined })}
          />
          <TextField
            required
            type="number"
            min={0}
            max={100}
            step="any"
            label={t("wizard.tolerance")}
            hint={t("wizard.toleranceHint")}
            defaultValue={Number(((region.tolerance ?? USUAL_TOLERANCE) * 100).toPrecision(10))}
            onChange={({ target }) => change({ tolerance: target.valueAsNumber / 100 })}
          />
          <TextField
            maxLength={40}
            label={t("wizard.noun")}
            hint={t("wizard.nounHint")}
            defaultValue={region.units.noun}
            onChange={(event) => changeUnits({ noun: textOf(event) })}
          />
          <TextField
            maxLength={2000}
            label={t("wizard.credit")}
            hint={t("wizard.creditHint")}
            defaultValue={region.attribution}
            onChange={(event) => change({ attribution: textOf(event) })}
          />
        </div>
      </section>
      <section className="card stack">
        <h2>{t("wizard.aboutColumns")}</h2>
        <div className="grid">
          <ColumnSelect
            label={t("wizard.idColumn")}
            none={units?.id ? undefined : t("wizard.numberThem")}
            columns={
              units?.columns.filter(({ name, distinct }) => distinct > units.rows / 2 || name === region.units.id) ?? []
            }
            value={region.units.id}
            onChange={(id) => changeUnits({ id, merge: repeats(units, id) })}
          />
          <ColumnSelect
            label={t("wizard.populationColumn")}
            hint={
              total === undefined
                ? undefined
                : t("wizard.total", { people: Math.round(total), file: (people ?? units)?.file ?? "" })
            }
            columns={counted.filter(({ numeric }) => numeric)}
            value={region.units.population}
            onChange={(population) => changeUnits({ population })}
          />
          {people && region.people && (
            <ColumnSelect
              label={t("wizard.join", { file: people.file })}
              none={t(people.kind === "table" ? "wizard.joinGuess" : "wizard.joinByPlace")}
              columns={people.columns}
              value={region.people.join}
              onChange={(join) => change({ people: region.people && { ...region.people, join } })}
            />
          )}
        </div>
      </section>
      <ColumnLists draft={draft} columns={[...(units?.columns ?? []), ...(people?.columns ?? [])]} />
      <FileSettings draft={draft} />
      <div className="row row-between">
        <Button onClick={onBack}>{t("wizard.back")}</Button>
        <Button variant="primary" type="submit">
          {t("wizard.toCheck")}
        </Button>
      </div>
    </form>
  );
}
