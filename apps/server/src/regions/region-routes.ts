import type { Context } from "hono";
import { acceptsEncoding } from "../http/answer.ts";
import type { Feature } from "../http/api.ts";
import { inflate } from "./packed-region.ts";

/** A region never changes, so a browser fetches it once. It is sent as it is stored. */
async function sendPart(context: Context, gzipped: Uint8Array): Promise<Uint8Array> {
  context.header("cache-control", "public, max-age=31536000, immutable");
  context.header("vary", "accept-encoding");
  if (!acceptsEncoding(context, "gzip")) return inflate(gzipped);
  context.header("content-encoding", "gzip");
  return gzipped;
}

export const regionRoutes: Feature = (api, { regions }) => {
  api.handle("GET /api/regions", () => regions.list());

  api.handle("GET /api/regions/{id}", async ({ params: { id } }) => ({ id, ...(await regions.packed(id)).summary }));

  api.handle("GET /api/regions/{id}/data", async ({ params, context }) =>
    sendPart(context, (await regions.packed(params.id)).core),
  );

  api.handle("GET /api/regions/{id}/overlays", async ({ params, context }) =>
    sendPart(context, (await regions.packed(params.id)).overlays),
  );
};
