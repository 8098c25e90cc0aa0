import { describePool } from "@wardroom/schema/proceeding/describe-pool";
import { describeAmendment, describeObjective, describeRules } from "@wardroom/schema/proceeding/describe-rules";
import { figureWords, headlineMeasures, measureName } from "@wardroom/schema/proceeding/figures";
import { PHASES } from "@wardroom/schema/proceeding/phases";
import { html, raw } from "hono/html";
import { readScores } from "../pools/read-scores.ts";
import type { PublicRecord } from "./gather.ts";
import { list, type Markup, STYLE, table } from "./markup.ts";
import { adoptedPlan, communities, contest, finalists, gallery } from "./report-plans.ts";
import type { Wording } from "./wording.ts";

/** One page that needs nothing else, to read or to print. A part with nothing in it is left out. */
export async function writeReport(record: PublicRecord, words: Wording): Promise<string> {
  const { proceeding, sitting } = record;
  const { t } = words;
  const parts = [
    ["entry.adopted", adoptedPlan],
    ["section.vote", vote],
    ["section.finalists", finalists],
    ["phase.rules", rules],
    ["community.title", communities],
    ["phase.pool", pools],
    ["phase.plans", gallery],
    ["section.contest", contest],
    ["proceeding.comments", comments],
    ["report.moderation", moderation],
    ["overview.log", log],
  ] as const;
  const sections = [];
  for (const [title, write] of parts) {
    const body = await write(record, words);
    if (body) sections.push(html`<section><h2>${t(title)}</h2>${body}</section>`);
  }
  const status =
    proceeding.phase === "closed"
      ? t(proceeding.adoptedId ? "proceeding.decided" : "vote.undecided")
      : t("report.underWay", { phase: t(`phase.${proceeding.phase}`) });
  const page = await html`<!doctype html><html lang="${words.language}"><head><meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,"><title>${proceeding.name}</title><style>${raw(STYLE)}</style></head><body><main>
    <small>${t("publicRecord.title")} · ${sitting.book.region.name}${proceeding.example ? ` · ${t("proceeding.example")}` : ""}</small>
    <h1>${proceeding.name}</h1>
    <p><strong>${status}</strong> <small>${t("report.madeAt", { at: words.time(sitting.now) })}</small></p>
    <p class="typed">${proceeding.description}</p>
    ${table(
      [t("report.phase"), t("report.ends")],
      PHASES.map((phase) => [t(`phase.${phase}`), words.time(proceeding.schedule[phase])]),
    )}
    ${sections}<p><small>${sitting.book.region.attribution}</small></p></main></body></html>`;
  return page.toString();
}

function rules({ proceeding }: PublicRecord, { t, say }: Wording): Markup {
  return html`<h3>${t("groundRules.must")}</h3>${list(describeRules(proceeding.rules).map(say))}
    <h3>${t("groundRules.aims")}</h3>${list(describeObjective(proceeding.objective).map(say))}`;
}

function vote({ rounds, entries }: PublicRecord, { t, time }: Wording) {
  if (rounds.length === 0) return null;
  return rounds.map(({ number, voters, votes, outcome }) => {
    const rows = voters.map(({ id, name }) => {
      const cast = votes.find(({ voterId }) => voterId === id);
      const choice = entries.find((entry) => entry.id === cast?.entryId)?.name;
      return [name, choice ?? t(cast ? "vote.abstained" : "vote.absent"), cast && time(cast.createdAt)];
    });
    return html`<h3>${t("vote.round", { round: number })}: ${t(`vote.outcome.${outcome ?? "open"}`)}</h3>
      ${table([t("vote.member"), t("vote.choice"), t("report.when")], rows)}`;
  });
}

async function pools({ pools: made, sitting, proceeding: { inForce } }: PublicRecord, { t, say, time }: Wording) {
  const parts = [];
  for (const pool of made.filter(({ size, count }) => size > 0 || count !== null)) {
    const { figures } = await readScores(sitting, pool.id);
    const rows = headlineMeasures(figures).map((measure) => {
      const sorted = figures[measure].toSorted((a, b) => a - b);
      const marks = [sorted[0], sorted[sorted.length >> 1], sorted.at(-1), inForce?.figures[measure]];
      return [say(measureName(measure)), ...marks.map((value) => say(figureWords(measure, value)))];
    });
    const heads = [
      t("figure.measure"),
      t("report.lowest"),
      t("report.middle"),
      t("report.highest"),
      t("proceeding.inForce"),
    ];
    parts.push(html`<h3>${t("pool.name", { kind: pool.kind, size: pool.size, at: time(pool.createdAt) })}</h3>
      <p>${describePool(pool).map(say).join(" ")}</p>${rows.length > 0 && table(heads, rows, 1)}`);
  }
  return parts.length > 0 ? parts : null;
}

function comments({ comments: said }: PublicRecord, { t, time }: Wording) {
  if (said.length === 0) return null;
  const began = new Map(said.toReversed().map(({ threadId, createdAt }) => [threadId, createdAt.getTime()]));
  const byThread = said.toSorted((a, b) => (began.get(a.threadId) ?? 0) - (began.get(b.threadId) ?? 0));
  return byThread.map(({ id, threadId, anchor, label, author, createdAt, status, text }) => {
    const subject = t("comment.subject", { kind: anchor.kind, district: "district" in anchor ? anchor.district : 0 });
    return html`${id === threadId && html`<h3>${subject}${label ? `: ${label}` : ""}</h3>`}
      <p><small>${author} · ${time(createdAt)}</small><br><span class="typed">${status === "visible" ? text : t("report.hidden")}</span></p>`;
  });
}

function moderation({ moderation: decisions }: PublicRecord, { t, time }: Wording) {
  const rows = decisions.map(({ createdAt, moderator, action, targetKind, reason }) => [
    time(createdAt),
    moderator,
    t("report.decision", { action, kind: targetKind }),
    reason,
  ]);
  if (rows.length === 0) return html`<p>${t("report.noModeration")}</p>`;
  return table([t("report.when"), t("report.who"), t("report.what"), t("proceeding.reason")], rows);
}

function log({ proceeding: { notices } }: PublicRecord, { t, say, time }: Wording): Markup {
  const rows = notices.toReversed().map(({ createdAt, author, words, reason, amendment }) => {
    const { struck = [], added = [] } = amendment ? describeAmendment(amendment) : {};
    const lines = [
      say(words),
      ...struck.map((sentence) => t("notice.struck", { sentence })),
      ...added.map((sentence) => t("notice.added", { sentence })),
      ...(reason ? [`${t("proceeding.reason")}: ${reason}`] : []),
    ];
    return [time(createdAt), author, lines.join("\n")];
  });
  return table([t("report.when"), t("report.who"), t("report.what")], rows);
}
