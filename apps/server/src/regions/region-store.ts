import type { RegionBundle } from "@wardroom/engine/region/shapes";
import { asc, desc, eq } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { nanoid } from "nanoid";
import type { Db } from "../db/database.ts";
import { Refusal } from "../http/refusal.ts";
import { type PackedRegion, packRegion, unpackRegion } from "./packed-region.ts";
import { regions } from "./tables.ts";

/** Of packed bytes; a region in use takes about ten times as much. */
const CACHE_BYTES = 100 * 2 ** 20;

interface Held {
  packed: PackedRegion;
  bundle?: Promise<RegionBundle>;
}

/** Regions by id. They never change, so no server needs to hear of what another does. */
export class RegionStore {
  private readonly held: LRUCache<string, Held>;

  constructor(private readonly db: Db) {
    this.held = new LRUCache({
      maxSize: CACHE_BYTES,
      // However large a region is, it must not be unpacked afresh for every request.
      sizeCalculation: ({ packed }) =>
        Math.min(CACHE_BYTES / 2, packed.core.length + packed.overlays.length + packed.blocks.length),
      ignoreFetchAbort: true,
      fetchMethod: async (id) => {
        const { summary, core, overlays, blocks } = regions;
        const [packed] = await db.select({ summary, core, overlays, blocks }).from(regions).where(eq(regions.id, id));
        return packed && { packed };
      },
    });
  }

  /** Not for use inside a transaction. */
  async get(id: string): Promise<RegionBundle> {
    const held = await this.hold(id);
    held.bundle ??= unpackRegion(held.packed);
    return held.bundle;
  }

  async packed(id: string): Promise<PackedRegion> {
    return (await this.hold(id)).packed;
  }

  async list() {
    const rows = await this.db
      .select({ id: regions.id, summary: regions.summary })
      .from(regions)
      .where(eq(regions.listed, true))
      .orderBy(desc(regions.chosenAt), asc(regions.id));
    return rows.map(({ id, summary }) => ({ id, ...summary }));
  }

  /** Gives the region's id. */
  async add(region: RegionBundle | PackedRegion, { id = nanoid(14), preview = false } = {}): Promise<string> {
    const packed = "core" in region ? region : packRegion(region);
    await this.db
      .insert(regions)
      .values({ id, preview, listed: !preview, chosenAt: new Date(), ...packed })
      .onConflictDoNothing();
    return id;
  }

  private async hold(id: string): Promise<Held> {
    const held = await this.held.fetch(id);
    if (!held) throw new Refusal(404, "region.notFound");
    return held;
  }
}
