import "./district-table.css";
import type { DistrictScore } from "@wardroom/schema/score";
import { ChevronDown, ChevronUp, Lock } from "lucide-react";
import { type ComponentType, memo, useMemo, useState } from "react";
import { useEditor } from "../editor/editor-context.ts";
import { useFormat, useT } from "../language/language.ts";
import type { Drawn } from "../live/live-types.ts";
import { districtName, Swatch } from "../map/district-name.tsx";
import { type Column, type ColumnSet, columnsFor } from "./columns.tsx";

interface TableProps {
  columns?: ColumnSet;
  /** The row to mark. */
  chosen?: number;
  /** Makes each district's number a button. */
  onChoose?(district: number): void;
  /** Shown at the end of each row. */
  Actions?: ComponentType<{ district: number }>;
}

/** The open plan's districts, which a click on a heading sorts. */
export function DistrictTable({ columns: set = "population", chosen, ...rowProps }: TableProps) {
  const t = useT();
  const format = useFormat();
  const { book, score, drawn } = useEditor();
  const columns = useMemo(() => columnsFor(set, book, t, format), [set, book, t, format]);
  const [order, setOrder] = useState<Order>({ id: "district", rising: true });
  const value = columns.find(({ id }) => id === order.id)?.value ?? (({ district }: DistrictScore) => district);
  const rows = score.districts.toSorted((a, b) => ((value(a) ?? 0) - (value(b) ?? 0)) * (order.rising ? 1 : -1));
  return (
    <div className="table-scroll">
      <table className="table district-table">
        <caption className="visually-hidden">{t("editor.panel.districts")}</caption>
        <Headings columns={columns} order={order} onOrder={setOrder} hasActions={Boolean(rowProps.Actions)} />
        <tbody>
          {rows.map((row) => (
            <Row
              key={row.district}
              {...rowProps}
              row={row}
              columns={columns}
              labels={drawn.labels}
              isLocked={drawn.closed.has(row.district)}
              isChosen={row.district === chosen}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface Order {
  id: string;
  rising: boolean;
}

interface HeadingProps {
  columns: Column[];
  order: Order;
  onOrder(order: Order): void;
  hasActions: boolean;
}

const Headings = memo(({ columns, order, onOrder, hasActions }: HeadingProps) => {
  const t = useT();
  const Arrow = order.rising ? ChevronUp : ChevronDown;
  return (
    <thead>
      <tr>
        {[{ id: "district", heading: t("district.heading") }, ...columns].map(({ id, heading }) => (
          <th
            key={id}
            scope="col"
            data-column={id}
            aria-sort={id === order.id ? (order.rising ? "ascending" : "descending") : undefined}
          >
            <button
              type="button"
              onClick={() => onOrder({ id, rising: id === order.id ? !order.rising : id === "district" })}
            >
              {heading}
              {id === order.id && <Arrow aria-hidden size={12} />}
            </button>
          </th>
        ))}
        {hasActions && <td />}
      </tr>
    </thead>
  );
});

interface RowProps extends Pick<TableProps, "onChoose" | "Actions"> {
  row: DistrictScore;
  columns: Column[];
  labels: Drawn["labels"];
  isLocked: boolean;
  isChosen: boolean;
}

const Row = memo(({ row, columns, isChosen, Actions, ...naming }: RowProps) => (
  <tr data-district={row.district} data-chosen={isChosen}>
    <RowName district={row.district} {...naming} />
    {columns.map(({ id, cell }) => (
      <td key={id} data-column={id}>
        {cell(row)}
      </td>
    ))}
    {Actions && (
      <td data-column="actions">
        <Actions district={row.district} />
      </td>
    )}
  </tr>
));

const RowName = memo((props: Pick<RowProps, "labels" | "isLocked" | "onChoose"> & { district: number }) => {
  const t = useT();
  const { district, labels, isLocked, onChoose } = props;
  const name = (
    <>
      <Swatch district={district} labels={labels} />
      <span className="visually-hidden">{districtName(t, district, labels)}</span>
      {isLocked && <Lock role="img" aria-label={t("map.locked")} size={13} />}
      <span className="district-own-name" aria-hidden data-text={labels.get(district)?.name} />
    </>
  );
  return (
    <th scope="row">
      {onChoose ? (
        <button type="button" title={districtName(t, district, labels)} onClick={() => onChoose(district)}>
          {name}
        </button>
      ) : (
        <span>{name}</span>
      )}
    </th>
  );
});
