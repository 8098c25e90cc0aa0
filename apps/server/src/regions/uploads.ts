import { setImmediate } from "node:timers/promises";
import { baseName } from "@wardroom/engine/gis/folder";
import type { NamedBytes } from "@wardroom/engine/gis/gather-files";
import { MOST_UPLOAD_BYTES } from "@wardroom/schema/limits";
import { and, eq, inArray } from "drizzle-orm";
import { nanoid } from "nanoid";
import type { Db } from "../db/database.ts";
import { Refusal } from "../http/refusal.ts";
import { uploadChunks, uploads } from "./tables.ts";

/** The built-in database runs on the event loop, and takes a few milliseconds over this much. */
const CHUNK_BYTES = 2 ** 19;

const tooLarge = () => new Refusal(413, "upload.tooLarge", { megabytes: MOST_UPLOAD_BYTES / 1e6 });

/** Stores a request's body as it arrives. */
export async function storeUpload(db: Db, ownerId: string, givenName: string, request: Request) {
  if (Number(request.headers.get("content-length")) > MOST_UPLOAD_BYTES) throw tooLarge();
  const upload = { id: nanoid(14), name: baseName(givenName), size: 0 };
  await db.insert(uploads).values({ ...upload, ownerId });
  let waiting: Uint8Array[] = [];
  let stored = 0;
  const store = async () => {
    await db.insert(uploadChunks).values({ uploadId: upload.id, position: stored, data: Buffer.concat(waiting) });
    [waiting, stored] = [[], upload.size];
  };
  try {
    for await (const piece of request.body ?? []) {
      upload.size += piece.length;
      if (upload.size > MOST_UPLOAD_BYTES) throw tooLarge();
      waiting.push(piece);
      if (upload.size - stored >= CHUNK_BYTES) await store();
    }
    await store();
  } catch (error) {
    await db.delete(uploads).where(eq(uploads.id, upload.id));
    throw error;
  }
  await db.update(uploads).set({ size: upload.size }).where(eq(uploads.id, upload.id));
  return upload;
}

/** One person's uploads, in the order asked for. */
export async function readUploads(db: Db, ownerId: string, ids: string[]): Promise<NamedBytes[]> {
  const rows = await db
    .select()
    .from(uploads)
    .where(and(inArray(uploads.id, ids), eq(uploads.ownerId, ownerId)));
  if (rows.length < new Set(ids).size) throw new Refusal(404, "upload.gone");
  if (rows.reduce((sum, { size }) => sum + size, 0) > MOST_UPLOAD_BYTES) throw tooLarge();
  const files: NamedBytes[] = [];
  for (const { id, name, size } of rows.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))) {
    const bytes = new Uint8Array(size);
    for (let position = 0; position < size; ) {
      const [chunk] = await db
        .select({ data: uploadChunks.data })
        .from(uploadChunks)
        .where(and(eq(uploadChunks.uploadId, id), eq(uploadChunks.position, position)));
      if (!chunk) throw new Refusal(404, "upload.gone");
      bytes.set(chunk.data, position);
      position += chunk.data.length;
      // The built-in database answers without ever yielding to sockets.
      await setImmediate();
    }
    files.push([name, bytes]);
  }
  return files;
}
