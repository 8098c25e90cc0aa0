import type { Route } from "@wardroom/schema/routes/route";
import { type RouteKey, routes } from "@wardroom/schema/routes/routes";
import { type Context, Hono, type MiddlewareHandler } from "hono";
import { builtPageFolder } from "../operations/installed.ts";
import type { Metrics } from "../operations/metrics.ts";
import { identify } from "../people/identify.ts";
import { authorize } from "../policy/policy.ts";
import type { Services } from "../services.ts";
import { answer } from "./answer.ts";
import type { Handlers } from "./api.ts";
import { isFromOtherSite } from "./origin.ts";
import { pageFiles } from "./page-files.ts";
import { problem, refusalFor } from "./problem.ts";
import { discardBody, readRequest } from "./read-request.ts";
import { Refusal } from "./refusal.ts";
import { securityHeaders } from "./security-headers.ts";

type Env = { Variables: { route?: RouteKey } };

/** These must answer while the database is away, so nobody is looked up for them. */
const PROBES: RouteKey[] = ["GET /api/health", "GET /api/ready", "GET /api/metrics"];

/** Hono's pattern for a path; a parameter may be followed by an ending, as in `{id}.csv`. */
const patternOf = (path: string) =>
  path.replace(/\{(\w+)\}([^/]*)/g, (_, name, ending) =>
    ending ? `:${name}{[^/]+${ending.replaceAll(".", "\\.")}}` : `:${name}`,
  );

function paramsOf(context: Context, path: string): Record<string, string> {
  const entries = [...path.matchAll(/\{(\w+)\}([^/]*)/g)].map(([, name, ending]) => {
    const segment = context.req.param(name) ?? "";
    return [name, segment.slice(0, segment.length - ending.length)];
  });
  return Object.fromEntries(entries);
}

/** Counts and logs each request under its route's pattern, never its address, which may hold a code. */
function observe({ log }: Services, metrics: Metrics): MiddlewareHandler<Env> {
  return async (context, next) => {
    const stopTimer = metrics.requestSeconds.startTimer();
    await next();
    const route = context.get("route");
    const labels = { route: route ?? "other", status: context.res.status };
    const ms = Math.round(stopTimer(labels) * 1000);
    log[route && !PROBES.includes(route) ? "info" : "debug"]({ ...labels, ms }, "request");
  };
}

export function createApp(services: Services, handlers: Handlers, metrics: Metrics, { page = true } = {}): Hono<Env> {
  const { settings, log } = services;
  const app = new Hono<Env>();
  app.use(observe(services, metrics), securityHeaders(settings));
  app.onError(async (error, context) => {
    await discardBody(context as Context);
    return problem(context, refusalFor(error, log));
  });
  app.notFound((context) => problem(context, new Refusal(404, "http.notFound")));

  // A fixed segment is tried before a parameter in its place, and a parameter with an ending before a bare one.
  const rank = (key: string) => key.replace(/\{\w+\}(?=[^/])/g, "|").replace(/\{\w+\}/g, "~");
  for (const [key, handler] of [...handlers].sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))) {
    const [method, path] = key.split(" ");
    const route: Route = routes[key];
    app.on(method, patternOf(path), async (context) => {
      context.set("route", key);
      const request = context.req.raw;
      const hasBearer = /^Bearer\b/i.test(request.headers.get("authorization") ?? "");
      if (method !== "GET" && !hasBearer && isFromOtherSite(request.headers, settings)) {
        throw new Refusal(403, "http.otherOrigin");
      }
      const params = paramsOf(context, path);
      const person = PROBES.includes(key) ? null : await identify(services, request);
      await authorize(services, person, route, params, key);
      const call = { params, person, context, ...(await readRequest(context, route, person)) };
      return answer(context, route, await handler(call as never));
    });
  }

  app.all("/api/*", (context) => context.notFound());
  if (page) app.get("*", pageFiles(settings.webDir ?? builtPageFolder));
  return app;
}
