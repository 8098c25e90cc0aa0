import { sql } from "drizzle-orm";
import { type Db, rowsOf } from "../db/database.ts";

export interface Column {
  name: string;
  type: string;
  /** The sequence that numbers its rows, if one does. */
  sequence: string | null;
}

/** The tables as the database has them, so that a backup needs no list of its own and can be of an older format. */
export async function readTables(db: Db): Promise<Map<string, Column[]>> {
  const columns = await rowsOf<Column & { table: string }>(
    db,
    sql`select relname as "table", attname as name, format_type(atttypid, atttypmod) as type,
          pg_get_serial_sequence(pg_class.oid::regclass::text, attname) as sequence
        from pg_class join pg_attribute on attrelid = pg_class.oid
        where relnamespace = 'public'::regnamespace and relkind = 'r' and attnum > 0
          and not attisdropped and attgenerated = ''
          and not exists (select from pg_depend where objid = pg_class.oid and deptype = 'e')
        order by relname, attnum`,
  );
  const tables = new Map<string, Column[]>();
  for (const { table, ...column } of columns) tables.set(table, [...(tables.get(table) ?? []), column]);
  return tables;
}

/** Lets `fill` insert rows in any order. The references are checked when they are put back. */
export async function withoutReferences<Result>(tx: Db, fill: () => Promise<Result>): Promise<Result> {
  const references = await rowsOf<{ drop: string; add: string }>(
    tx,
    sql`select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
          format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
        from pg_constraint where contype = 'f' and connamespace = 'public'::regnamespace`,
  );
  for (const { drop } of references) await tx.execute(sql.raw(drop));
  const result = await fill();
  for (const { add } of references) await tx.execute(sql.raw(add));
  return result;
}
