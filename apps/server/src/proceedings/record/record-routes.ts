import { Readable } from "node:stream";
import { setImmediate as breathe } from "node:timers/promises";
import { strToU8, Zip, ZipDeflate } from "fflate";
import type { Feature } from "../../http/api.ts";
import { type RecordFile, recordFiles } from "./files.ts";
import { gatherRecord } from "./gather.ts";
import { writeReport } from "./report.ts";
import { wordingIn } from "./wording.ts";

/** Holds one file at a time, and lets other requests in between files. */
async function* zipped(files: AsyncIterable<RecordFile>): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  for await (const [name, content] of files) {
    const file = new ZipDeflate(name, { level: 3 });
    zip.add(file);
    file.push(typeof content === "string" ? strToU8(content) : content, true);
    yield* ready.splice(0);
    await breathe();
  }
  zip.end();
  yield* ready;
}

export const recordRoutes: Feature = (api, services) => {
  api.handle("GET /api/proceedings/{id}/report.html", async ({ params, query }) =>
    writeReport(await gatherRecord(services, params.id), wordingIn(query.language)),
  );

  api.handle("GET /api/proceedings/{id}/record.zip", async ({ params, query }) => {
    const record = await gatherRecord(services, params.id);
    const region = await services.regions.packed(record.sitting.proceeding.regionId);
    const bytes = Readable.from(zipped(recordFiles(record, region, wordingIn(query.language))), { objectMode: false });
    const name = `record-${record.proceeding.id}-${record.sitting.now.toISOString().slice(0, 10)}.zip`;
    return new Response(Readable.toWeb(bytes) as ReadableStream, {
      headers: { "content-type": "application/zip", "content-disposition": `attachment; filename="${name}"` },
    });
  });
};
