import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { Route } from "@wardroom/schema/routes/route";
import type { Context } from "hono";

/** Anything smaller fits in one packet as it is. */
const SMALLEST_COMPRESSED = 1400;
export const COMPRESSIBLE = /^text\/|json|javascript|xml|svg/;

export function acceptsEncoding(context: Context, encoding: "br" | "gzip"): boolean {
  const offers = (context.req.header("accept-encoding") ?? "").split(",").map((offer) => offer.replaceAll(" ", ""));
  return offers.some((offer) => offer.split(";")[0] === encoding && !/;q=0(\.0*)?$/.test(offer));
}

/** Turns what a handler returned into the response that its route describes. A Response goes out as it is. */
export async function answer(context: Context, route: Route, result: unknown): Promise<Response> {
  if (result instanceof Response) return context.newResponse(result.body, result);
  if (!route.response && !route.download) return context.body(null, 204);
  const body = route.response ? JSON.stringify(result) : (result as string | Uint8Array<ArrayBuffer>);
  const type = route.response ? "application/json" : (route.download ?? "");
  if (!context.res.headers.has("content-type")) {
    context.header("content-type", type.startsWith("text/") ? `${type}; charset=utf-8` : type);
  }
  if (body.length < SMALLEST_COMPRESSED || !COMPRESSIBLE.test(type)) return context.body(body);
  context.header("vary", "accept-encoding", { append: true });
  if (!acceptsEncoding(context, "gzip") || context.res.headers.has("content-encoding")) return context.body(body);
  context.header("content-encoding", "gzip");
  return context.body(new Uint8Array(await promisify(gzip)(body, { level: 4 })));
}
