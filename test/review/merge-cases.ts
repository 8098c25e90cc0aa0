import { undoEdit } from "@wardroom/schema/plan/undo";
import fc from "fast-check";
import { expect, it } from "vitest";
import { until } from "../support/until.ts";
import { draw, QUARTERS, refusalOf, reviewDesk, WORDS } from "./review-desk.ts";

/** Two parts that keep every district valid: b5 goes east and b2 west. */
const SWAP = { b5: 2, b2: 1 };
const SWAPPED = "1112 1222 3344 3344";

export function mergeCases(server) {
  it("reaches open pages, credits author and merger, and is kept between two versions", async () => {
    const desk = await reviewDesk(server());
    const bo = await desk.member("commenter", "Bo");
    const watching = await bo.join(desk.planId);
    const id = await desk.propose(SWAP, bo);
    expect(await desk.revision(id)).toMatchObject({
      status: "open",
      peopleMoved: 200,
      moves: [
        { unit: "b2", from: 2, to: 1 },
        { unit: "b5", from: 1, to: 2 },
      ],
    });
    expect(await desk.picture()).toBe(QUARTERS);

    expect((await desk.act("merge", id)).status).toBe(200);
    expect(await desk.picture()).toBe(SWAPPED);
    expect(await until(() => watching.list.toArray().find(({ cause }) => cause.kind === "merge"))).toMatchObject({
      by: desk.owner.id,
      cause: { revision: id, author: bo.id },
    });
    expect(await desk.revision(id)).toMatchObject({
      status: "merged",
      author: { name: "Bo" },
      merges: [{ by: { name: "Ada" } }],
    });
    expect(await desk.versions()).toMatchObject([
      { kind: "merge", message: WORDS.title, revisionId: id, valid: true },
      { kind: "before-merge" },
    ]);
  });

  it("happens once when several editors click at once", async () => {
    const desk = await reviewDesk(server());
    const [id, editor] = [await desk.propose(SWAP), await desk.member("editor")];
    const clicks = [editor, desk.owner, editor, desk.owner, editor].map((by) => desk.act("merge", id, undefined, by));
    const answers = await Promise.all(clicks);
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200]);
    expect(new Set(answers.map(({ body }) => body.mergeId)).size).toBe(1);
    expect(await desk.versions()).toHaveLength(2);
    const { list } = await editor.join(desk.planId);
    expect(list.toArray().filter(({ cause }) => cause.kind === "merge")).toHaveLength(2);
  });

  it("lets only one of two rival revisions, or of a merge and a decline, through", async () => {
    const desk = await reviewDesk(server());
    const rivals = [await desk.propose({ b5: 2 }), await desk.propose({ b5: 3 })];
    const statuses = (await Promise.all(rivals.map((id) => desk.act("merge", id)))).map(({ status }) => status);
    expect(statuses.toSorted()).toEqual([200, 409]);
    expect((await desk.picture())[6]).toBe(statuses[0] === 200 ? "2" : "3");

    const id = await desk.propose({ b15: 1 });
    const [merge, decline] = await Promise.all([desk.act("merge", id), desk.act("decline", id, { reason: "No" })]);
    expect([merge.status, decline.status].toSorted()).toEqual([200, 409]);
    expect((await desk.picture()).at(-1)).toBe(merge.status === 200 ? "1" : "4");
  });

  it("keeps what others drew meanwhile, and changes nothing until each conflict is settled", async () => {
    const desk = await reviewDesk(server());
    const id = await desk.propose({ b0: 2, b1: 2, b4: 2, b5: 2, b8: 4 });
    await draw(
      desk.owner,
      desk.planId,
      { district: 3, units: [0, 15] },
      { district: 2, units: [1] },
      { kind: "lock", district: 1, units: [4] },
      { kind: "lock", district: 4, units: [10, 11, 14], whole: true },
    );
    for (const body of [undefined, { keep: ["b0"], take: ["b4"] }]) {
      const refused = await desk.act("merge", id, body);
      expect(refused.status).toBe(409);
      expect(refused.body.conflicts.map(({ unit, why }) => `${unit} ${why}`)).toEqual(
        body ? ["b8 closed"] : ["b0 changed", "b4 locked", "b8 closed"],
      );
    }
    expect(await desk.picture()).toBe("3222 1122 3344 3343");
    expect(await desk.versions()).toEqual([]);

    await desk.act("merge", id, { take: ["b4"], conflicts: "keep" });
    expect(await desk.picture()).toBe("3222 2222 3344 3343");
    expect((await desk.revision(id)).merges).toMatchObject([{ kept: 2 }]);
    expect((await desk.owner.join(desk.planId)).state(16).locked[4]).toBe(1);
  });

  it("takes some parts and leaves the rest open, to merge or decline", async () => {
    const desk = await reviewDesk(server());
    const id = await desk.propose({ ...SWAP, b12: 4 });
    await draw(desk.owner, desk.planId, { district: 1, units: [12] });
    expect((await desk.act("merge", id, { parts: [5] })).body.status).toBe("open");
    expect((await desk.act("merge", id, { parts: [2, 5] })).body.status).toBe("open");
    expect((await desk.revision(id)).parts.map(({ units, merged }) => [...units, merged])).toEqual([
      ["b2", true],
      ["b5", true],
      ["b12", false],
    ]);
    await desk.act("decline", id, { reason: "The rest cuts a corner off." });
    expect(await desk.picture()).toBe("1112 1222 3344 1344");
    expect(await refusalOf(desk.act("merge", id))).toBe("409 revision.wrongStatus");
    expect((await desk.revision(id)).closing).toMatchObject({ reason: "The rest cuts a corner off." });
  });

  it("is reverted once, leaving later work and locks, and can then be made again", async () => {
    const desk = await reviewDesk(server());
    const id = await desk.propose({ ...SWAP, b12: 4, b15: 3 });
    expect(await refusalOf(desk.act("revert", id))).toBe("409 merge.noneToRevert");
    await desk.act("merge", id);
    await draw(desk.owner, desk.planId, { district: 4, units: [5] }, { kind: "lock", district: 4, units: [12] });
    const answers = await Promise.all([desk.act("revert", id), desk.act("revert", id)]);
    expect(answers.map(({ body }) => `${body.status} ${body.held}`).toSorted()).toEqual(["open 0", "open 1"]);
    expect(await desk.picture()).toBe("1122 1422 3344 4344");
    expect((await desk.versions()).map(({ kind }) => kind)).toEqual([
      "revert",
      "before-revert",
      "merge",
      "before-merge",
    ]);
    expect((await desk.act("merge", id, { conflicts: "take" })).body.status).toBe("merged");
    expect(await desk.picture()).toBe("1112 1222 3344 4343");
  });

  it("is refused to those who may not edit, and for parts, units or editions that it lacks", async () => {
    const desk = await reviewDesk(server());
    const [id, other] = [await desk.propose(SWAP), await desk.propose({ b15: 3 })];
    const { mergeId } = (await desk.act("merge", other)).body;
    const [commenter, stranger] = [await desk.member("commenter"), await server().guest()];
    for (const action of ["merge", "revert"]) {
      expect(await refusalOf(desk.act(action, id, {}, commenter))).toBe("403 access.needEditor");
      expect(await refusalOf(desk.act(action, id, {}, stranger))).toBe("404 access.notFound");
      expect(await refusalOf(desk.act(action, "gone"))).toBe("404 access.notFound");
    }
    expect(await refusalOf(desk.act("merge", id, { parts: [2, 15] }))).toBe("400 merge.unknownPart");
    expect(await refusalOf(desk.act("merge", id, { edition: 0 }))).toBe("409 merge.stale");
    expect(await refusalOf(desk.act("merge", id, { take: ["b2"], keep: ["b2"] }))).toBe("400 merge.bothSides");
    expect(await refusalOf(desk.act("merge", id, { take: ["elsewhere"] }))).toBe("400 rules.unknownUnit");
    expect(await refusalOf(desk.act("revert", id, { mergeId }))).toBe("404 merge.noneToRevert");
    expect(await desk.picture()).toBe("1122 1122 3344 3343");
  });

  it("leaves everyone with the server's plan while they paint, undo, lock and reconnect at random", async () => {
    const desk = await reviewDesk(server());
    const people = [desk.owner, await desk.member("editor"), await desk.member("editor")];
    const peers = await Promise.all(people.map((person) => person.join(desk.planId)));
    const step = fc.record({
      kind: fc.constantFrom("assign", "assign", "lock", "unlock", "undo", "toggle", "merge", "revert"),
      who: fc.nat(2),
      unit: fc.nat(15),
      district: fc.integer({ min: 1, max: 4 }),
    });
    const merged = [];
    for (const { kind, who, unit, district } of fc.sample(step, { seed: 4, numRuns: 120 })) {
      const { provider, edit, state } = peers[who];
      if (kind === "assign") edit({ kind, district, units: [unit] });
      else if (kind === "lock") edit({ kind, district: state(16).assignment[unit], units: [unit] });
      else if (kind === "unlock") edit({ kind, units: [unit] });
      else if (kind === "undo") edit(...[undoEdit(state(16), people[who].id)].filter(Boolean));
      else if (kind === "toggle") provider.shouldConnect ? provider.disconnect() : provider.connect();
      else if (kind === "revert") await desk.act("revert", merged[unit % merged.length] ?? "none");
      else {
        const id = await desk.propose({ [`b${unit}`]: district }).catch(() => "none");
        if ((await desk.act("merge", id, { conflicts: "take" })).status === 200) merged.push(id);
      }
    }
    for (const { provider } of peers) provider.connect();
    await Promise.all(peers.map((peer) => peer.saved()));
    const latecomer = await desk.owner.join(desk.planId);
    await until(() => peers.every(({ list }) => list.length === latecomer.list.length));
    const picture = (await desk.picture()).replaceAll(" ", "");
    for (const peer of peers) {
      expect(peer.list.toArray()).toEqual(latecomer.list.toArray());
      expect(peer.state(16).assignment.join("")).toBe(picture);
      expect(peer.closes.filter((reason) => reason !== "dropped")).toEqual([]);
    }
    expect(merged.length).toBeGreaterThan(2);
  });
}
