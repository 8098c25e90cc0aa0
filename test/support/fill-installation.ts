import { eq } from "drizzle-orm";
import { people } from "../../apps/server/src/people/tables.ts";
import { openVote, ROWS } from "./busy-town.ts";
import type { TestServer } from "./server.ts";
import { until } from "./until.ts";

const SIGN_IN = { email: "clerk@example.org", password: "correct horse battery" };
const AWKWARD_TEXT = `Peña's "corner" \\ <b>,\n東 🏘️`;

export type Contents = Awaited<ReturnType<typeof fillInstallation>>;

/** Puts some of everything in a square town's installation, all fictional. Gives what `readBack` needs to find it. */
export async function fillInstallation(server: TestServer) {
  const clerk = server.as(await server.nobody.call("POST /api/accounts", { body: { name: "Clerk", ...SIGN_IN } }));
  await server.services.db.update(people).set({ role: "organiser" }).where(eq(people.id, clerk.id));
  const params = { id: await server.plan(clerk, { csv: ROWS }) };
  const resident = await server.member(clerk, params.id, "editor", "Résident");

  const live = await resident.join(params.id);
  live.paint(2, [0, 1]);
  live.edit({ kind: "undo", cancels: [live.paint(3, [2]).id] });
  live.edit({ kind: "label", district: 2, name: "Riverside", color: "#336699" });
  live.edit({ kind: "lock", district: 4, units: [14, 15] }, { kind: "unlock", units: [14] });
  await live.saved();
  const version = await clerk.call("POST /api/plans/{id}/versions", { params, body: { message: AWKWARD_TEXT } });

  const propose = (unit: string, to: number) =>
    resident.call("POST /api/plans/{id}/revisions", {
      params,
      body: { title: `Move ${unit}`, reason: AWKWARD_TEXT, moves: [{ unit, to }] },
    });
  const revisions = [await propose("b4", 1), await propose("b8", 2)];
  await clerk.call("POST /api/revisions/{id}/merge", { params: revisions[0] });
  const suggestion = await clerk.call("POST /api/plans/{id}/suggestions", {
    params,
    body: { intent: "repair", steps: 2000, seed: 1 },
  });
  await until(async () => (await clerk.call("GET /api/revisions/{id}", { params: suggestion })).status !== "running");

  const thread = { anchor: { kind: "district", district: 2 }, text: AWKWARD_TEXT };
  const { threadId, commentId } = await resident.call("POST /api/plans/{id}/threads", { params, body: thread });
  await clerk.call("POST /api/threads/{id}/comments", { params: { id: threadId }, body: { text: "Noted." } });
  await clerk.call("PUT /api/comments/{id}/support", { params: { id: commentId }, body: { supported: true } });
  await clerk.call("POST /api/reports", { body: { kind: "comment", id: commentId, reason: "To try the queue." } });
  await clerk.call("POST /api/plans/{id}/meeting", { params });

  const member = await server.account("council");
  const { proceedingId, poolId, entryIds } = await openVote(server, clerk, { withPool: true });
  await member.call("POST /api/proceedings/{id}/votes", {
    params: { id: proceedingId },
    body: { round: 1, entryId: entryIds[1] },
  });

  const ofPlan = ["", "/assignment.csv", "/versions", "/revisions", "/threads", "/members"];
  const ofProceeding = ["", "/communities", "/pools", `/pools/${poolId}/scores`, "/entries", "/poll", "/vote"];
  const paths = [
    ...["/api/regions", "/api/people", "/api/plans", "/api/moderation/queue", `/api/versions/${version.id}`],
    ...ofPlan.map((part) => `/api/plans/${params.id}${part}`),
    ...[...revisions, suggestion].map(({ id }) => `/api/revisions/${id}`),
    ...ofProceeding.map((part) => `/api/proceedings/${proceedingId}${part}`),
    `/api/proceedings/${proceedingId}/pools/${poolId}/assignments?numbers=1,2,3`,
  ];
  return { planId: params.id, paths };
}

/** Signs in with the stored password, and gives the plan's document and the answer at each path. */
export async function readBack(server: TestServer, { planId, paths }: Contents) {
  const clerk = server.as(await server.nobody.call("POST /api/sessions", { body: SIGN_IN }));
  const answers: Record<string, unknown> = {};
  for (const path of paths) {
    const response = await fetch(server.url + path, { headers: { authorization: `Bearer ${clerk.token}` } });
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    answers[path] = path.endsWith(".csv") ? await response.text() : await response.json();
  }
  return { clerk, found: { changes: (await clerk.join(planId)).list.toArray(), answers } };
}
