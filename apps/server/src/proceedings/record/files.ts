import { writeCsv } from "@wardroom/engine/formats/csv";
import { writePlanCsv, writePoolCsv } from "@wardroom/engine/formats/plan-csv";
import { movesBetween } from "@wardroom/engine/revise/moves";
import { anchorKey } from "@wardroom/schema/comment/anchor";
import { message } from "@wardroom/schema/messages/message";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import type { PackedRegion } from "../../regions/packed-region.ts";
import { runExchange } from "../../regions/run-import.ts";
import { readPlans } from "../pools/pages.ts";
import { readScores } from "../pools/read-scores.ts";
import type { Sitting } from "../sitting.ts";
import { planInForce } from "../yardstick.ts";
import type { PublicRecord } from "./gather.ts";
import { writeReport } from "./report.ts";
import type { Wording } from "./wording.ts";

export type RecordFile = [name: string, content: string | Uint8Array];

/** Raised when a file of the record changes in a way that a script would notice. */
const FORMAT = 1;
/** A pool is cut into files of about this many cells, so that writing one never holds up the server. */
const CELLS_A_FILE = 2e5;
/** Starting a thread costs as much as many plans' outlines, but other people's exports wait for it. */
const OUTLINES_A_THREAD = 25;

const json = (value: unknown) => `${JSON.stringify(value, null, 1)}\n`;
/** The byte order mark tells Excel that names with accents are UTF-8. */
const sheet = (rows: Parameters<typeof writeCsv>[0]) => `\ufeff${writeCsv(rows)}`;

/** The record, a file at a time. File names hold ids, never what people typed. */
export async function* recordFiles(
  record: PublicRecord,
  packed: PackedRegion,
  wording: Wording,
): AsyncGenerator<RecordFile> {
  const { sitting, proceeding, pools } = record;
  const { region } = sitting.book;
  yield [
    "README.txt",
    wording.say(message("publicRecord.readme", { name: proceeding.name, credit: region.attribution })),
  ];
  yield ["report.html", await writeReport(record, wording)];
  yield ["proceeding.json", json(summaryOf(record))];
  yield* sheetsOf(record);
  yield* planFiles(record, packed);
  yield* historyFiles(record);
  for (const pool of pools.filter(({ size }) => size > 0)) yield* poolFiles(sitting, pool.id);
}

async function* planFiles({ sitting, shown }: PublicRecord, region: PackedRegion): AsyncGenerator<RecordFile> {
  const current = planInForce(sitting);
  const plans = shown.map((entry) => ({ id: entry.id, assignment: unpackAssignment(entry.shown.assignment) }));
  if (current) plans.unshift({ id: "in-force", assignment: current.assignment });
  for (const { id, assignment } of plans) yield [`plans/${id}.csv`, writePlanCsv(sitting.book.region, assignment)];

  const drawn = sitting.bundle.shapes.schematic ? [] : plans.filter(({ assignment }) => assignment.some(Boolean));
  while (drawn.length > 0) {
    const batch = drawn.splice(0, OUTLINES_A_THREAD);
    const wanted = batch.map(({ assignment }) => ({ assignment, rules: sitting.proceeding.rules, names: {} }));
    const outlines = await runExchange("writeOutlines", { region, plans: wanted });
    for (const [at, { id }] of batch.entries()) yield [`plans/${id}.geojson`, outlines[at]];
  }
}

function summaryOf({ sitting, proceeding, communities, pools, entries, poll, rounds, comments }: PublicRecord) {
  const { ids } = sitting.book.region;
  return {
    format: FORMAT,
    madeAt: sitting.now,
    proceeding,
    communities: communities.map((community) => ({ ...community, units: community.units.map((unit) => ids[unit]) })),
    pools,
    entries: entries.map(({ mine, shown, ...entry }) => ({
      ...entry,
      ...shown,
      assignment: shown ? `plans/${entry.id}.csv` : null,
    })),
    poll: { verified: false, answers: poll },
    rounds,
    comments,
  };
}

function* sheetsOf({
  proceeding: { measures },
  entries,
  comments,
  moderation,
  rounds,
}: PublicRecord): Generator<RecordFile> {
  const plans = entries.map(({ id, name, kind, valid, finalist, shown, figures }) => [
    ...[id, name, kind, shown?.author.name, shown?.parentId, valid, finalist, shown?.statement],
    ...measures.map((measure) => figures[measure]),
  ]);
  const planColumns = ["id", "name", "kind", "author", "builds_on", "valid", "finalist", "statement", ...measures];
  yield ["plans.csv", sheet([planColumns, ...plans])];

  const said = comments.map((one) => [
    ...[one.id, one.threadId, one.createdAt.toISOString(), one.author, one.planId, anchorKey(one.anchor), one.label],
    ...[one.status, one.supporters, one.text],
  ]);
  const commentColumns = ["id", "thread", "at", "author", "plan", "about", "label", "status", "supporters", "text"];
  yield ["comments.csv", sheet([commentColumns, ...said])];

  const decisions = moderation.map(({ createdAt, moderator, action, targetKind, targetId, reason }) => [
    createdAt.toISOString(),
    moderator,
    action,
    targetKind,
    targetId,
    reason,
  ]);
  yield ["moderation.csv", sheet([["at", "moderator", "action", "target_kind", "target", "reason"], ...decisions])];

  const rollCalls = rounds.flatMap(({ number, voters, votes }) =>
    voters.map((voter) => {
      const vote = votes.find(({ voterId }) => voterId === voter.id);
      const choice = entries.find(({ id }) => id === vote?.entryId);
      return [
        number,
        voter.name,
        choice ? "for" : vote ? "abstained" : "none",
        choice?.id,
        choice?.name,
        vote?.createdAt,
      ];
    }),
  );
  yield ["votes.csv", sheet([["round", "member", "vote", "plan", "plan_name", "at"], ...rollCalls])];
}

function* historyFiles({ sitting, histories }: PublicRecord): Generator<RecordFile> {
  const { region } = sitting.book;
  for (const { planId, entryIds, versions, revisions } of histories) {
    const folder = `history/${planId}`;
    const listed = {
      entries: entryIds,
      versions: versions.map((version) => ({ ...version, assignment: `${folder}/${version.id}.csv` })),
      revisions: revisions.map(({ base, proposed, ...revision }) => ({
        ...revision,
        moves: movesBetween(unpackAssignment(base), unpackAssignment(proposed)).map((move) => ({
          ...move,
          unit: region.ids[move.unit],
        })),
      })),
    };
    yield [`${folder}/history.json`, json(listed)];
    for (const { id, assignment } of versions)
      yield [`${folder}/${id}.csv`, writePlanCsv(region, unpackAssignment(assignment))];
  }
}

async function* poolFiles(sitting: Sitting, poolId: string): AsyncGenerator<RecordFile> {
  const { region } = sitting.book;
  const { valid, figures } = await readScores(sitting, poolId);
  const rows = valid.map((isValid, at) => [at + 1, isValid, ...Object.values(figures).map((column) => column[at])]);
  yield [`pools/${poolId}/scores.csv`, sheet([["plan", "valid", ...Object.keys(figures)], ...rows])];
  const perFile = Math.ceil(CELLS_A_FILE / region.ids.length);
  for (let first = 1; first <= valid.length; first += perFile) {
    const numbers = Array.from({ length: Math.min(perFile, valid.length - first + 1) }, (_, at) => first + at);
    const plans = await readPlans(sitting.db, poolId, numbers);
    const names = numbers.map((number) => `plan${number}`);
    yield [`pools/${poolId}/plans-from-${String(first).padStart(5, "0")}.csv`, writePoolCsv(region, plans, names)];
  }
}
