import type { MiddlewareHandler } from "hono";
import type { Settings } from "../operations/settings.ts";

const FRAMEABLE = /\/embed$/;
const PLAIN_HOST = /^[\w.-]+(:\d+)?$/;
/** A drawing or a report opened by itself may style itself and show images, and no more. */
const ANSWER_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'";

function pagePolicy(path: string, host: string, { mapOrigins = ["https:"], streetMap }: Settings): string {
  const maps = [...mapOrigins, ...(streetMap ? [new URL(streetMap).origin] : [])];
  // Safari before 15.4 does not count a socket to the page's own host as 'self'.
  const sockets = PLAIN_HOST.test(host) ? [`ws://${host}`, `wss://${host}`] : [];
  const sources = {
    "default-src": ["'none'"],
    "script-src": ["'self'"],
    "worker-src": ["'self'", "blob:"],
    // The dialogs and the charts each write a style element of their own.
    "style-src": ["'self'", "'unsafe-inline'"],
    "font-src": ["'self'"],
    "img-src": ["'self'", "data:", "blob:", ...maps],
    "connect-src": ["'self'", ...sockets, ...maps],
    "manifest-src": ["'self'"],
    "base-uri": ["'none'"],
    "form-action": ["'self'"],
    "frame-ancestors": [FRAMEABLE.test(path) ? "*" : "'none'"],
  };
  return Object.entries(sources)
    .map(([name, allowed]) => `${name} ${allowed.join(" ")}`)
    .join("; ");
}

export function securityHeaders(settings: Settings): MiddlewareHandler {
  return async (context, next) => {
    await next();
    const { path } = context.req;
    const { headers } = context.res;
    const isApi = path.startsWith("/api/");
    if (!headers.has("content-security-policy")) {
      const policy = isApi ? ANSWER_POLICY : pagePolicy(path, context.req.header("host") ?? "", settings);
      headers.set("content-security-policy", policy);
    }
    if (isApi && !headers.has("cache-control")) headers.set("cache-control", "no-store");
    headers.set("x-content-type-options", "nosniff");
    // Paths hold invite codes, which a street map's host must not learn.
    headers.set("referrer-policy", "strict-origin");
    if (settings.publicUrl?.startsWith("https:")) headers.set("strict-transport-security", "max-age=31536000");
  };
}
