import { X } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "../../language/language.ts";
import { IconButton } from "../../ui/button.tsx";
import { TextField } from "../../ui/field.tsx";
import { type Column, ColumnSelect } from "./column-select.tsx";
import { freeName } from "./roles.ts";
import type { DraftRegion } from "./use-draft-region.ts";

interface Entry {
  name: string;
  column: string;
  shareOf?: string;
}

/** Figures that do not add up, and so are no share of anything. */
const AVERAGES = /income|median|mean|avg|rate|pct|percent|share|age$/i;

/** The levels, such as wards, and the figures to show for each district. */
export function ColumnLists({ draft: { region, change }, columns }: { draft: DraftRegion; columns: Column[] }) {
  const t = useT();
  const numeric = columns.filter((column) => column.numeric);
  return (
    <>
      <EntryList
        kind="levels"
        entries={region.levels ?? []}
        columns={columns.filter(({ name, distinct }) => distinct > 1 && name !== region.units.id)}
        onChange={(levels) => change({ levels })}
      />
      <EntryList
        kind="attributes"
        entries={region.attributes ?? []}
        columns={numeric}
        start={(column) => ({ shareOf: AVERAGES.test(column) ? undefined : region.units.population })}
        onChange={(attributes) => change({ attributes })}
      >
        {(entry, edit) => (
          <ColumnSelect
            label={t("wizard.shareOf")}
            hint=""
            none={t("wizard.noShare")}
            columns={numeric}
            value={entry.shareOf}
            onChange={(shareOf) => edit({ shareOf })}
          />
        )}
      </EntryList>
    </>
  );
}

interface EntryListProps {
  kind: "levels" | "attributes";
  entries: Entry[];
  columns: Column[];
  start?(column: string): Partial<Entry>;
  onChange(entries: Entry[]): void;
  children?(entry: Entry, edit: (changes: Partial<Entry>) => void): ReactNode;
}

function EntryList({ kind, entries, columns, start, onChange, children }: EntryListProps) {
  const t = useT();
  const add = (column?: string) =>
    column && onChange([...entries, { name: freeName(column, entries), column, ...start?.(column) }]);
  return (
    <section className="card stack">
      <div className="stack stack-tight">
        <h2>{t(`wizard.${kind}`)}</h2>
        <p className="muted">{t(`wizard.${kind}Lead`)}</p>
      </div>
      {entries.map((entry, at) => {
        const edit = (changes: Partial<Entry>) => onChange(entries.with(at, { ...entry, ...changes }));
        return (
          <div key={entry.column} className="wizard-inline">
            <TextField
              required
              maxLength={200}
              label={t("wizard.nameFor", { name: entry.column })}
              value={entry.name}
              onChange={({ target }) => edit({ name: target.value })}
            />
            {children?.(entry, edit)}
            <IconButton
              icon={X}
              label={t("wizard.remove", { name: entry.name })}
              onClick={() => onChange(entries.toSpliced(at, 1))}
            />
          </div>
        );
      })}
      <div className="grid">
        <ColumnSelect
          label={t(`wizard.${kind}Add`)}
          none={t("wizard.chooseColumn")}
          columns={columns.filter(({ name }) => !entries.some(({ column }) => column === name))}
          value={undefined}
          onChange={add}
        />
      </div>
    </section>
  );
}
