import { OpenAPIHono, type RouteConfig } from "@hono/zod-openapi";
import { messageSchema } from "@wardroom/schema/messages/message-schema";
import type { Route } from "@wardroom/schema/routes/route";
import { routes } from "@wardroom/schema/routes/routes";
import { z } from "zod";
import { version } from "../operations/installed.ts";

const problemSchema = z
  .looseObject({ type: z.string(), title: z.string(), status: z.int(), detail: z.string(), reason: messageSchema })
  .meta({ id: "Problem", description: "RFC 9457 problem details. `detail` follows Accept-Language." });

const json = (schema: z.ZodType) => ({ "application/json": { schema } });
const file = (type: string) => ({ [type]: { schema: { type: "string" as const, contentMediaType: type } } });

function describeRoute(key: string, { summary, access, query, body, upload, response, download }: Route): RouteConfig {
  const [method, path] = key.split(" ");
  const params = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => [name, z.string()]);
  const takes = body ? json(body) : upload && file(upload);
  const gives = response ? json(response) : download && file(download);
  return {
    method: method.toLowerCase() as RouteConfig["method"],
    path,
    summary,
    tags: [path.split("/")[2]],
    "x-access": access,
    security: [
      { token: [] },
      { cookie: [] },
      ...(access === "anyone" || access === "view" ? [{}] : []),
    ] as RouteConfig["security"],
    request: {
      params: z.object(Object.fromEntries(params)),
      query,
      body: takes ? { content: takes, required: !body?.safeParse({}).success } : undefined,
    },
    responses: {
      [gives ? 200 : 204]: { description: "Done", content: gives || undefined },
      default: { description: "Refused", content: { "application/problem+json": { schema: problemSchema } } },
    },
  };
}

/** The OpenAPI 3.1 description of the route tables. */
export function describeApi(): Record<string, unknown> {
  const api = new OpenAPIHono();
  const registry = api.openAPIRegistry;
  registry.registerComponent("securitySchemes", "token", { type: "http", scheme: "bearer" });
  registry.registerComponent("securitySchemes", "cookie", { type: "apiKey", in: "cookie", name: "wardroom_token" });
  for (const [key, route] of Object.entries(routes)) registry.registerPath(describeRoute(key, route));
  const description = "`POST /api/guests` gives a token. Each operation's `x-access` says who may call it.";
  return { ...api.getOpenAPI31Document({ openapi: "3.1.0", info: { title: "Wardroom", version, description } }) };
}
