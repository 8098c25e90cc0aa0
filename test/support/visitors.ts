import type { RouteKey, Routes } from "@wardroom/schema/routes/routes";
import type { z } from "zod";
import { connectLive, type LiveClient } from "./live-client.ts";
import { until } from "./until.ts";

interface Input {
  params?: Record<string, string>;
  query?: Record<string, unknown>;
  /** A plain object is sent as JSON, anything else as it is. */
  body?: unknown;
  headers?: Record<string, string>;
}
type Answer<Key extends RouteKey> = Routes[Key] extends { response: infer Json } ? z.output<Json> : string;

export type Visitor = ReturnType<ReturnType<typeof visitorsOf>["as"]>;

/** People who use the server at `url` through its public routes and its socket. */
export function visitorsOf(url: string) {
  const clients = new Set<LiveClient>();

  function as(who: { id: string; token?: string; name?: string }) {
    /** The Response itself. */
    function request(key: RouteKey, { params = {}, query = {}, body, headers }: Input = {}) {
      const [method, pattern] = key.split(" ");
      const path = pattern.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(params[name]));
      const given = Object.entries(query).flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]]));
      const isJson = body != null && Object.getPrototypeOf(body) === Object.prototype;
      return fetch(`${url}${path}?${new URLSearchParams(given)}`, {
        method,
        headers: { ...(who.token && { authorization: `Bearer ${who.token}` }), ...headers },
        body: isJson ? JSON.stringify(body) : (body as BodyInit),
      });
    }

    /** The status and the body, whatever they are. `key` is a refusal's message key. */
    async function attempt(route: RouteKey, input?: Input) {
      const response = await request(route, input);
      const { status, headers } = response;
      const body = headers.get("content-type")?.includes("json") ? await response.json() : await response.text();
      return { status, headers, body, key: body?.reason?.key as string | undefined };
    }

    /** The body of an answer that must succeed. */
    async function call<Key extends RouteKey>(key: Key, input?: Input): Promise<Answer<Key>> {
      const { status, body } = await attempt(key, input);
      if (status >= 300) throw new Error(`${key} answered ${status}: ${body.detail}`);
      return body;
    }

    /** A stock client, still connecting. */
    function connect(planId: string, params?: Record<string, string>) {
      const client = connectLive(url, planId, who, params);
      clients.add(client);
      return client;
    }

    /** A stock client that has the plan. */
    async function join(planId: string, params?: Record<string, string>) {
      const client = connect(planId, params);
      await until(() => client.provider.synced);
      return client;
    }

    return { ...who, request, attempt, call, connect, join };
  }

  const nobody = as({ id: "" });
  const guest = async (name = "Guest") => as({ name, ...(await nobody.call("POST /api/guests", { body: { name } })) });

  return {
    /** Someone known to another server on the same database. */
    as,
    nobody,
    guest,
    /** A new guest who has accepted an invite to the owner's plan. */
    async member(owner: Pick<typeof nobody, "call">, planId: string, role = "editor", name = `A ${role}`) {
      const { code } = await owner.call("POST /api/plans/{id}/invites", { params: { id: planId }, body: { role } });
      const member = await guest(name);
      await member.call("POST /api/invites/{code}/accept", { params: { code } });
      return member;
    },
    /** The id of a new plan on the first region. `body` may add `map`, `csv` or `rules`. */
    async plan(owner: Pick<typeof nobody, "call">, body = {}) {
      const [{ id: regionId }] = await nobody.call("GET /api/regions");
      return (await owner.call("POST /api/plans", { body: { regionId, name: "A plan", ...body } })).id;
    },
    closeClients() {
      for (const client of clients) client.close();
      clients.clear();
    },
  };
}
