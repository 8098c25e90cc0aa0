import { and, eq, lt, notExists } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import type { Feature } from "../http/api.ts";
import { Refusal } from "../http/refusal.ts";
import { Turns } from "../operations/turns.ts";
import { plans } from "../plans/tables.ts";
import { proceedings } from "../proceedings/tables.ts";
import { runImport } from "./run-import.ts";
import { regions, uploads } from "./tables.ts";
import { readUploads, storeUpload } from "./uploads.ts";

const KEPT_MS = 24 * 3600 * 1000;

/** Removes what the wizard left behind a day ago. A region that anything uses stays for good. */
async function sweep(db: Db): Promise<void> {
  const dayAgo = new Date(Date.now() - KEPT_MS);
  const unused = [plans, proceedings].map((table) =>
    notExists(db.select({ id: table.id }).from(table).where(eq(table.regionId, regions.id))),
  );
  await db.delete(uploads).where(lt(uploads.createdAt, dayAgo));
  await db.delete(regions).where(and(eq(regions.preview, true), lt(regions.chosenAt, dayAgo), ...unused));
}

export const wizardRoutes: Feature = (api, { db, regions: store, afterStart }) => {
  // One import at a time, since one may take gigabytes.
  const turns = new Turns();
  afterStart(() => sweep(db));

  api.handle("POST /api/uploads", async ({ person, query, context }) => {
    await sweep(db);
    return storeUpload(db, person.id, query.name, context.req.raw);
  });

  api.handle("DELETE /api/uploads/{id}", async ({ person, params }) => {
    await db.delete(uploads).where(and(eq(uploads.id, params.id), eq(uploads.ownerId, person.id)));
  });

  api.handle("POST /api/upload-surveys", ({ person, body, context }) =>
    turns.take(async () => {
      const files = await readUploads(db, person.id, body.uploads);
      return runImport("describeUploads", { files, hints: body.hints }, context.req.raw.signal);
    }),
  );

  api.handle("POST /api/regions", ({ person, body, context }) =>
    turns.take(async () => {
      const files = await readUploads(db, person.id, body.uploads);
      const packed = await runImport("buildFromUploads", { files, file: body.region }, context.req.raw.signal);
      return { id: await store.add(packed, { preview: body.preview }) };
    }),
  );

  api.handle("PATCH /api/regions/{id}", async ({ params, body: { listed } }) => {
    const changed = await db
      .update(regions)
      .set({ listed, preview: false, chosenAt: new Date() })
      .where(eq(regions.id, params.id))
      .returning({ id: regions.id });
    if (changed.length === 0) throw new Refusal(404, "region.notFound");
  });
};
