import { PHASES } from "@wardroom/schema/proceeding/phases";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { databaseKinds } from "./support/databases.ts";
import { EXPECTED } from "./support/expected-access.ts";
import { startTestServer, type TestServer } from "./support/server.ts";
import { until } from "./support/until.ts";

const OFFICIALS = ["council", "staff", "organiser"];
const MEMBERS = ["viewer", "commenter", "editor", "owner"];
/** "blocked" and "removed" were editors; "citizen" and the officials have nothing to do with the plan. */
const NAMED = [...MEMBERS, "removed", "citizen", ...OFFICIALS];
const EVERYONE = [...NAMED, "blocked", "nobody"];
const OF_A_PLAN = /^\/api\/(plans|versions|revisions|threads|comments)\/\{id\}|\{planId\}/;

const ON_THE_SITE = {
  anyone: EVERYONE,
  named: NAMED,
  council: ["council"],
  staff: ["staff", "organiser"],
  organiser: ["organiser"],
};
const ON_THE_PLAN = {
  private: { reader: ["owner"], viewer: ["owner"], commenter: ["owner"], editor: ["owner"] },
  shared: { reader: [...MEMBERS, "blocked"], viewer: MEMBERS, commenter: MEMBERS.slice(1), editor: MEMBERS.slice(2) },
  public: {
    reader: EVERYONE,
    viewer: NAMED,
    commenter: NAMED.filter((role) => role !== "removed"),
    editor: MEMBERS.slice(2),
  },
};

const listed = new Map(
  Object.entries(EXPECTED).flatMap(([need, routes]) =>
    routes.split(",").map((route) => [route.trim().replace(" ", " /api/"), need]),
  ),
);

function needOf(route: string) {
  const [method, path] = route.split(" ");
  if (listed.has(route) || method !== "GET") return listed.get(route);
  if (OF_A_PLAN.test(path)) return "reader";
  return path.startsWith("/api/proceedings/{id}") ? "anyone" : undefined;
}

function whoMay(route: string, visibility: string): string[] {
  const need = needOf(route);
  if (need === "named" && route.startsWith("GET")) return [...NAMED, "blocked"];
  return { ...ON_THE_SITE, ...ON_THE_PLAN[visibility], owner: ["owner"] }[need] ?? [];
}

let server: TestServer;
let routes: string[];
let ids: Record<string, string>;
const cast = {};

beforeAll(async () => {
  server = await startTestServer({ database: databaseKinds().at(-1) });
  const { paths } = await server.nobody.call("GET /api/openapi.json");
  routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );

  const owner = await server.guest();
  const params = { id: await server.plan(owner) };
  Object.assign(cast, { owner, nobody: server.nobody });
  for (const role of ["citizen", ...OFFICIALS]) cast[role] = await server.account(role);
  for (const role of MEMBERS.slice(0, 3)) cast[role] = await server.member(owner, params.id, role);
  for (const role of ["removed", "blocked"]) cast[role] = await server.member(owner, params.id, "editor");
  await owner.call("DELETE /api/plans/{id}/members/{personId}", { params: { ...params, personId: cast.removed.id } });
  const block = { action: "block", kind: "person", id: cast.blocked.id, reason: "Spam" };
  await cast.staff.call("POST /api/moderation/log", { body: block });

  const post = (route, body) => owner.call(`POST /api/plans/{id}/${route}`, { params, body });
  const { threadId, commentId } = await post("threads", { anchor: { kind: "plan" }, text: "Hello" });
  const schedule = Object.fromEntries(PHASES.map((phase, year) => [phase, `${2100 + year}-01-01T00:00:00Z`]));
  const proceeding = { regionId: server.regionId, name: "A proceeding", schedule };
  ids = {
    plans: params.id,
    versions: (await post("versions", { message: "First" })).id,
    revisions: (await post("revisions", { title: "A move", reason: "Why not", moves: [{ unit: "b0", to: 1 }] })).id,
    threads: threadId,
    comments: commentId,
    regions: server.regionId,
    proceedings: (await cast.staff.call("POST /api/proceedings", { body: proceeding })).id,
  };
});
afterAll(() => server.stop());

/** Sends a body that no route takes, so that getting past the door changes as little as it can. */
async function getsIn(role: string, route: string): Promise<boolean> {
  const named = [...route.matchAll(/\{(\w+)\}/g)].map(([, name]) => [name, "unknown"]);
  const params = { ...Object.fromEntries(named), planId: ids.plans, id: ids[route.split("/")[2]] ?? "unknown" };
  // Signing out would end the role's token.
  const visitor = route.startsWith("DELETE /api/sessions") ? await server.guest() : cast[role];
  const { status, key } = await visitor.attempt(route, { params, body: route.startsWith("GET") ? undefined : "{" });
  expect(status, `${route} as ${role}`).toBeLessThan(500);
  return !key?.startsWith("access.");
}

it("has an expectation for every route in the OpenAPI description, and for no other", () => {
  expect(routes.filter((route) => !needOf(route))).toEqual([]);
  expect([...listed.keys()].filter((route) => !routes.includes(route))).toEqual([]);
});

describe.each(["shared", "public", "private"])("with a %s plan", (visibility) => {
  beforeAll(() => cast.owner.call("PATCH /api/plans/{id}", { params: { id: ids.plans }, body: { visibility } }));

  it("opens each route to the right roles and no others", async () => {
    const walked = routes.filter((route) => visibility === "shared" || OF_A_PLAN.test(route.split(" ")[1]));
    const wrong = [];
    for (const route of walked) {
      const admitted = await Promise.all(EVERYONE.map((role) => getsIn(role, route)));
      for (const [index, role] of EVERYONE.entries()) {
        if (admitted[index] === whoMay(route, visibility).includes(role)) continue;
        wrong.push(`${route} ${admitted[index] ? "admits" : "refuses"} ${role}`);
      }
    }
    expect(wrong).toEqual([]);
  });

  it("opens the socket to the same readers, and takes strokes from the same editors", async () => {
    const { reader, editor } = ON_THE_PLAN[visibility];
    for (const role of EVERYONE) {
      const live = cast[role].connect(ids.plans);
      await until(() => live.provider.synced || live.closes.length > 0);
      const reads = live.provider.synced;
      live.paint(1, [5]);
      await until(() => live.savedCount() > 0 || live.closes.length > 0);
      expect([role, reads, live.savedCount() > 0]).toEqual([role, reader.includes(role), editor.includes(role)]);
      live.close();
    }
  });
});
