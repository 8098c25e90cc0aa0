import { setImmediate as breathe } from "node:timers/promises";
import { planSvg, type SvgOptions } from "@wardroom/engine/draw/svg";
import { populationOf } from "@wardroom/engine/region/region";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { isContestEntry, leaderboard } from "@wardroom/schema/proceeding/contest";
import { describeDistricts } from "@wardroom/schema/proceeding/describe-districts";
import type { ShownEntry } from "@wardroom/schema/proceeding/entry";
import { figureWords, headlineMeasures, keepsWhole, measureName } from "@wardroom/schema/proceeding/figures";
import { html, raw } from "hono/html";
import type { PublicRecord } from "./gather.ts";
import { type Markup, table } from "./markup.ts";
import type { Wording } from "./wording.ts";

const map = ({ sitting }: PublicRecord, { name, shown }: ShownEntry, options: SvgOptions) =>
  raw(planSvg(sitting.bundle, unpackAssignment(shown.assignment), { title: name, ...options }));

function byline({ shown: all }: PublicRecord, { kind, shown, valid, createdAt }: ShownEntry, { t, time }: Wording) {
  const parent = all.find(({ id }) => id === shown.parentId);
  const facts = [
    t("entry.by", { kind, author: shown.author.name }),
    time(createdAt),
    t(valid ? "entry.valid" : "entry.invalid"),
    parent && t("entry.buildsOn", { name: parent.name }),
    shown.poolPlan && t("entry.buildsOn", { name: t("pool.plan", { number: shown.poolPlan.number }) }),
  ];
  return html`<small>${facts.filter(Boolean).join(" · ")}</small><p class="typed">${shown.statement}</p>`;
}

function inFull(record: PublicRecord, entry: ShownEntry, words: Wording): Markup {
  const score = record.scores.get(entry.id);
  const { heads = [], rows = [] } = score ? describeDistricts(score, record.sitting.book.region.attributes) : {};
  return html`<div class="plan"><h3>${entry.name}</h3>${byline(record, entry, words)}${map(record, entry, { size: 620 })}</div>
    ${table(
      heads.map(words.say),
      rows.map((row) => row.map(words.say)),
      1,
    )}`;
}

export function adoptedPlan(record: PublicRecord, words: Wording) {
  const adopted = record.shown.find(({ id }) => id === record.proceeding.adoptedId);
  return adopted && inFull(record, adopted, words);
}

export function finalists(record: PublicRecord, words: Wording) {
  const { t, say, number } = words;
  const { measures, inForce, adoptedId } = record.proceeding;
  const chosen = record.shown.filter(({ finalist }) => finalist);
  if (chosen.length === 0) return null;
  const columns = [...chosen, ...(inForce ? [{ ...inForce, name: t("proceeding.inForce") }] : [])];
  const rows = measures.map((measure) => [
    say(measureName(measure)),
    ...columns.map(({ figures }) => say(figureWords(measure, figures[measure]))),
  ]);
  const answers = chosen.map(({ id, name }) => [name, number(record.poll[id] ?? 0)]);
  return html`${table([t("figure.measure"), ...columns.map(({ name }) => name)], rows, 1)}
    <h3>${t("poll.title")}</h3><p>${t("poll.unverified")}</p>${table([t("report.plan"), t("report.answers")], answers, 1)}
    ${chosen.filter(({ id }) => id !== adoptedId).map((entry) => inFull(record, entry, words))}`;
}

export function communities({ communities: drawn, shown, proceeding, sitting }: PublicRecord, { t }: Wording) {
  if (drawn.length === 0) return null;
  const adopted = shown.find(({ id }) => id === proceeding.adoptedId);
  const plan = adopted && unpackAssignment(adopted.shown.assignment);
  return drawn.map(({ name, author, description, units }) => {
    const facts = [t("community.by", { author: author.name, people: populationOf(sitting.book.region, units) })];
    if (plan) facts.push(t(keepsWhole(plan, units) ? "report.communityWhole" : "report.communitySplit"));
    return html`<h3>${name}</h3><small>${facts.join(" · ")}</small><p class="typed">${description}</p>`;
  });
}

export async function gallery(record: PublicRecord, words: Wording) {
  const parts = [];
  for (const entry of record.shown.filter(({ kind }) => kind !== "trial")) {
    const figures = headlineMeasures(entry.figures).map(
      (measure) => `${words.say(measureName(measure))}: ${words.say(figureWords(measure, entry.figures[measure]))}`,
    );
    parts.push(html`<article>${map(record, entry, { size: 240, thumbnail: true })}
      <div><h3>${entry.name}</h3>${byline(record, entry, words)}<small>${figures.join(" · ")}</small></div></article>`);
    await breathe();
  }
  return parts.length > 0 ? parts : null;
}

export function contest({ proceeding: { contest: held }, entries }: PublicRecord, { t, say, time }: Wording) {
  if (!held) return null;
  const boards = held.categories.map((measure) => {
    const rows = leaderboard(entries, measure, held.closed).map(({ rank, entry }) => [
      rank,
      entry.name,
      say(figureWords(measure, entry.figures[measure])),
    ]);
    return table([t("contest.rank"), t("contest.team"), say(measureName(measure))], rows, 2);
  });
  const invalid = entries
    .filter(({ kind, valid }) => isContestEntry(kind) && !valid)
    .map(({ name, problems }) => [name, problems.map(say).join("\n")]);
  return html`<p>${t(held.closed ? "window.closed" : "window.open", { at: time(held.closesAt) })}</p>${boards}
    ${invalid.length > 0 && html`<h3>${t("contest.nearly")}</h3>${table([t("contest.team"), t("contest.lacks")], invalid)}`}`;
}
