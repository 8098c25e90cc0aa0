import { createHash, timingSafeEqual } from "node:crypto";
import { getConnInfo } from "@hono/node-server/conninfo";
import { sql } from "drizzle-orm";
import type { Context } from "hono";
import type { Api } from "../http/api.ts";
import { Refusal } from "../http/refusal.ts";
import type { Installation } from "../installation.ts";
import { isLoopback } from "./addresses.ts";
import { version } from "./installed.ts";
import type { Settings } from "./settings.ts";

const OK = { status: "ok" } as const;
const PROXY_HEADERS = ["forwarded", "x-forwarded-for", "x-forwarded-proto", "x-real-ip"];

const digest = (text = "") => createHash("sha256").update(text).digest();

function mayReadMetrics(context: Context, { metricsToken, publicUrl }: Settings): boolean {
  if (metricsToken)
    return timingSafeEqual(digest(context.req.header("authorization")), digest(`Bearer ${metricsToken}`));
  // A proxy on this machine makes everyone look local.
  if (publicUrl || PROXY_HEADERS.some((name) => context.req.header(name))) return false;
  return isLoopback(getConnInfo(context).remote.address ?? "");
}

/** The routes that servers and workers both have. */
export function probeRoutes(api: Api, { services, readMetrics }: Installation, stopping: AbortSignal): void {
  api.handle("GET /api/health", () => OK);

  api.handle("GET /api/ready", async () => {
    if (stopping.aborted) throw new Refusal(503, "http.draining");
    await services.db.execute(sql`select 1`).catch(() => {
      throw new Refusal(503, "http.storageDown");
    });
    return OK;
  });

  api.handle("GET /api/metrics", ({ context }) => {
    if (!mayReadMetrics(context, services.settings)) throw new Refusal(401, "http.metricsToken");
    return readMetrics();
  });
}

export function siteRoutes(api: Api, { streetMap, mapOrigins }: Settings, url: string): void {
  api.handle("GET /api/site", () => ({ version, url, streetMap: streetMap ?? null, mapOrigins: mapOrigins ?? null }));

  let description: Record<string, unknown> | undefined;
  api.handle("GET /api/openapi.json", async () => {
    description ??= (await import("../http/openapi.ts")).describeApi();
    return description;
  });
}
