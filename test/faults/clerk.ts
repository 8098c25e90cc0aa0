import assert from "node:assert/strict";
import type { Change } from "@wardroom/schema/plan/change";
import { until } from "../support/until.ts";
import { type Visitor, visitorsOf } from "../support/visitors.ts";
import { PAINTED_UNITS } from "./painters.ts";
import type { Stage } from "./stage.ts";

/** Merges, votes and asks for suggestions like someone who clicks twice, and again after every error. */
export class Clerk {
  retries = 0;
  private readonly revisionIds: string[] = [];
  private readonly suggestionIds: string[] = [];
  private readonly voterIds: string[] = [];

  constructor(
    private readonly stage: Stage,
    private readonly urls: string[],
  ) {}

  /** Proposes the round's revision. Each turns one unit over, so that every merge writes an entry. */
  async prepare(round: number) {
    const { staff, planId } = this.stage;
    const moves = [{ unit: `b${PAINTED_UNITS}`, to: 1 + (round % 2) }];
    const input = { params: { id: planId }, body: { title: `Round ${round}`, reason: "To be merged once.", moves } };
    this.revisionIds.push((await this.insist(staff, "POST /api/plans/{id}/revisions", input)).body.id);
    const search = { params: input.params, body: { intent: "repair", seconds: 0.3 } };
    if (round % 4 === 0)
      this.suggestionIds.push((await this.insist(staff, "POST /api/plans/{id}/suggestions", search)).body.id);
  }

  /** Ends when the merge and the vote have both been answered. */
  async act(round: number) {
    const { staff, council, proceedingId, entryIds } = this.stage;
    const merge = { params: { id: this.revisionIds[round] } };
    const vote = { params: { id: proceedingId }, body: { round: 1, entryId: entryIds[round % 2] } };
    const [merges, votes] = await Promise.all([
      Promise.all([0, 1].map((first) => this.insist(staff, "POST /api/revisions/{id}/merge", merge, first))),
      Promise.all([0, 1].map((first) => this.insist(council[round], "POST /api/proceedings/{id}/votes", vote, first))),
    ]);
    assert.deepEqual(
      merges.map(({ status }) => status),
      [200, 200],
    );
    assert.equal(merges[0].body.mergeId, merges[1].body.mergeId);
    for (const { status, key } of votes) assert(status < 300 || key === "vote.twice", `a vote was refused: ${key}`);
    assert(
      votes.some(({ status }) => status === 409),
      "both of one member's votes were accepted",
    );
    this.voterIds.push(council[round].id);
  }

  async check(changes: Change[]) {
    const { staff, planId, proceedingId } = this.stage;
    const get = async (key, id: string) => (await this.insist(staff, key, { params: { id } })).body;
    const merged = changes.flatMap(({ cause }) => (cause?.kind === "merge" ? cause.revision : []));
    assert.deepEqual(merged.sort(), this.revisionIds.toSorted(), "each revision is in the plan once");
    const versions = (await get("GET /api/plans/{id}/versions", planId)).filter(({ kind }) => kind === "merge");
    assert.equal(versions.length, this.revisionIds.length, "each merge has one version");
    const [{ votes }] = (await get("GET /api/proceedings/{id}/vote", proceedingId)).rounds;
    assert.deepEqual(votes.map(({ voterId }) => voterId).sort(), this.voterIds.toSorted(), "each vote counts once");
    for (const id of this.suggestionIds)
      await until(async () => (await get("GET /api/revisions/{id}", id)).status !== "running");
  }

  /** Tries each server in turn, until one gives an answer that is no fault. */
  private insist(who: Visitor, key, input, first = 0) {
    let turn = first;
    return until(async () => {
      const visitor = visitorsOf(this.urls[turn++ % this.urls.length]).as(who);
      const answer = await visitor.attempt(key, input).catch(() => undefined);
      if (answer && answer.status < 500) return answer;
      this.retries++;
    }, 170);
  }
}
