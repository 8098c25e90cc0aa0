import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decodePart } from "@wardroom/engine/region/encoding";
import { MOST_UPLOAD_BYTES } from "@wardroom/schema/limits";
import { eq } from "drizzle-orm";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { startTestServer } from "../../../../test/support/server.ts";
import { writeSquareTown } from "../../../../test/support/square-town.ts";
import {
  barePrecincts,
  blockTable,
  bytesOf,
  collection,
  IDS,
  lines,
  PEOPLE,
  townWithBlocks,
} from "../../../../test/support/town-files.ts";
import { loadStartingRegions } from "./starting-regions.ts";
import { regions, uploads } from "./tables.ts";
import { readUploads } from "./uploads.ts";

const folder = mkdtempSync(join(tmpdir(), "wardroom-regions-"));
let server;
let staff;
beforeAll(async () => {
  server = await startTestServer();
  staff = await server.account("staff");
});
afterAll(async () => {
  await server?.stop();
  rmSync(folder, { recursive: true });
});

const upload = async (name, file) =>
  (await staff.call("POST /api/uploads", { query: { name }, body: bytesOf(file) })).id;
const listed = async () => (await server.nobody.call("GET /api/regions")).map(({ id }) => id);

it("imports a file once, and lists a changed one in its place while the old one still opens", async () => {
  const path = writeSquareTown(folder);
  let imports = 0;
  const { regions: store } = server.services;
  const counting = { ...server.services, regions: { add: (...region) => ++imports && store.add(...region) } };
  const start = () => loadStartingRegions(counting, [path], { districts: 2 });
  const [[first], [second]] = await Promise.all([start(), start()]);
  expect([second, imports, (await listed())[0]]).toEqual([first, 1, first]);

  const [changed] = await loadStartingRegions(counting, [path], { districts: 8 });
  expect(await listed()).toEqual([changed, server.regionId]);
  expect((await server.nobody.call("GET /api/regions/{id}", { params: { id: first } })).districts).toBe(2);
});

describe("a region made from uploads", () => {
  it("stays a preview until it is listed, and reaches the page whole", async () => {
    const files = [await upload("town.json", collection(barePrecincts())), await upload("blocks.csv", blockTable())];
    const region = { units: { file: "shapes/town.json" }, people: { file: "blocks.csv" } };
    const { id } = await staff.call("POST /api/regions", { body: { uploads: files, region, preview: true } });
    expect(await listed()).not.toContain(id);
    await staff.call("PATCH /api/regions/{id}", { params: { id }, body: { listed: true } });
    expect((await listed())[0]).toBe(id);
    const data = await server.nobody.request("GET /api/regions/{id}/data", { params: { id } });
    expect([...decodePart(new Uint8Array(await data.arrayBuffer())).region.population]).toEqual(PEOPLE);
  });

  it("can name no file on the server, and no upload of someone else's", async () => {
    const file = join(folder, "private.json");
    writeFileSync(file, JSON.stringify(collection(barePrecincts())));
    const body = {
      uploads: [await upload("blocks.csv", blockTable())],
      region: { units: { file }, people: { file: "blocks.csv" } },
    };
    expect(await staff.attempt("POST /api/regions", { body })).toMatchObject({ status: 400, key: "file.missing" });
    const other = await server.account("staff");
    expect(await other.attempt("POST /api/regions", { body })).toMatchObject({ status: 404, key: "upload.gone" });
  });

  it("keeps a large file byte for byte, and refuses files that are too much together", async () => {
    const { db } = server.services;
    const bytes = Buffer.from(Array.from({ length: 300_000 }, (_, row) => row).join());
    const ids = [await upload("a.csv", bytes), await upload("b.csv", "b")];
    expect(bytes.equals((await readUploads(db, staff.id, ids))[0][1])).toBe(true);
    await db.update(uploads).set({ size: MOST_UPLOAD_BYTES }).where(eq(uploads.id, ids[1]));
    expect(await staff.attempt("POST /api/upload-surveys", { body: { uploads: ids } })).toMatchObject({ status: 413 });
  });

  it("is swept away after a day as a preview, unless a plan uses it", async () => {
    const { db, regions: store } = server.services;
    const town = await townWithBlocks();
    const [idle, used, putAway] = [
      await store.add(town, { preview: true }),
      await store.add(town, { preview: true }),
      await store.add(town),
    ];
    await server.plan(staff, { regionId: used });
    await staff.call("PATCH /api/regions/{id}", { params: { id: putAway }, body: { listed: false } });
    await db.update(regions).set({ chosenAt: new Date(0) });
    await upload("any.csv", "a");
    const left = (await db.select({ id: regions.id }).from(regions)).map(({ id }) => id);
    expect([idle, used, putAway].map((id) => left.includes(id))).toEqual([false, true, true]);
  });
});

describe("a plan file", () => {
  const plan = IDS.map((id) => Number(id[1]));
  let regionId;
  beforeAll(async () => {
    regionId = await server.services.regions.add(await townWithBlocks());
  });

  it("is exported by block under a safe name, and previews as the same plan", async () => {
    const csv = lines([["id", "district"], ...IDS.map((id, unit) => [id, "ABC"[plan[unit] - 1]])]);
    const id = await server.plan(staff, { regionId, name: '../Año "1"; x=y', csv });
    const file = await staff.request("GET /api/plans/{id}/export", {
      params: { id },
      query: { format: "districtr-json", by: "block" },
    });
    expect(file.headers.get("content-disposition")).toContain('filename="Ano-1-x-y-districtr-json.json"');
    const preview = await staff.call("POST /api/regions/{id}/plan-previews", {
      params: { id: regionId },
      body: await file.text(),
    });
    expect(preview).toMatchObject({ assignment: plan, names: { 1: "A", 2: "B", 3: "C" } });
  });

  it("makes no plan if rows would be lost", async () => {
    const body = { regionId, name: "Slip", csv: "id,district\n0101,1\n9999,2" };
    expect(await staff.attempt("POST /api/plans", { body })).toMatchObject({ status: 400, key: "planFile.unmatched" });
  });
});
