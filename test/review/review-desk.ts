import { drawnPlan } from "../support/grid.ts";
import type { TestServer } from "../support/server.ts";
import { until } from "../support/until.ts";
import type { Visitor } from "../support/visitors.ts";

/** The square town's blocks are b0 to b15, row by row; each row is a ward. */
export const QUARTERS = "1122 1122 3344 3344";
export const WORDS = { title: "Move the corner", reason: "It shares a school with its neighbours." };

const csvOf = (picture: string) =>
  ["id,district", ...[...drawnPlan(picture)].map((district, unit) => `b${unit},${district || ""}`)].join("\n");

/** The plan as the server has it, drawn like `QUARTERS`. */
export async function pictureOf(reader: Visitor, id: string) {
  const csv = await reader.call("GET /api/plans/{id}/assignment.csv", { params: { id } });
  const rows = csv.trim().split(/\r?\n/).slice(1);
  return rows
    .map((row) => row.split(",")[1] || ".")
    .join("")
    .replace(/(.{4})(?!$)/g, "$1 ");
}

export const refusalOf = async (answer: ReturnType<Visitor["attempt"]>) =>
  answer.then(({ status, key }) => `${status} ${key}`);

/** A new plan of the square town, with its owner's short ways to review it. */
export async function reviewDesk(server: TestServer, picture = QUARTERS, rules?: object) {
  const owner = await server.guest("Ada");
  const planId = await server.plan(owner, { csv: csvOf(picture), rules });
  const params = { id: planId };
  const revision = (id: string) => owner.call("GET /api/revisions/{id}", { params: { id } });
  const ask = async (body: object) => (await owner.call("POST /api/plans/{id}/suggestions", { params, body })).id;
  const finished = (id: string) => until(() => revision(id).then((found) => found.status !== "running" && found));
  return {
    owner,
    planId,
    params,
    revision,
    ask,
    finished,
    suggest: async (body: object) => finished(await ask(body)),
    picture: () => pictureOf(owner, planId),
    member: (role: string, name?: string) => server.member(owner, planId, role, name),
    versions: () => owner.call("GET /api/plans/{id}/versions", { params }),
    save: async (message: string) =>
      (await owner.call("POST /api/plans/{id}/versions", { params, body: { message } })).id,
    /** `moves` is such as `{ b1: 2 }`. */
    async propose(moves: Record<string, number>, author = owner) {
      const body = { ...WORDS, moves: Object.entries(moves).map(([unit, to]) => ({ unit, to })) };
      return (await author.call("POST /api/plans/{id}/revisions", { params, body })).id;
    },
    /** Posts to /api/revisions/{id}/ACTION. */
    act: (action: string, id: string, body?: object, by = owner) =>
      by.attempt(`POST /api/revisions/{id}/${action}` as never, { params: { id }, body }),
  };
}

/** Makes edits over a socket, and leaves once they are stored. */
export async function draw(person: Visitor, planId: string, ...edits) {
  const live = await person.join(planId);
  const changes = live.edit(...edits.map((edit) => ({ kind: "assign", ...edit })));
  await live.saved();
  live.close();
  return changes;
}
