import { expect, it } from "vitest";
import { draw, pictureOf, QUARTERS, refusalOf, reviewDesk, WORDS } from "./review-desk.ts";

const openDraft = (desk, author, body = {}) =>
  author.call("POST /api/plans/{id}/drafts", { params: desk.params, body });
const listFor = (desk, reader) => reader.call("GET /api/plans/{id}/revisions", { params: desk.params });

export function draftCases(server) {
  it("is drawn by a commenter and a friend, and stays theirs until it is submitted", async () => {
    const desk = await reviewDesk(server());
    const bo = await desk.member("commenter", "Bo");
    const { id, draftId } = await openDraft(desk, bo);
    expect(await refusalOf(desk.act("submit", id, WORDS, bo))).toBe("400 revision.movesNothing");
    await draw(bo, draftId, { district: 2, units: [5] });
    await draw(await server().member(bo, draftId), draftId, { district: 1, units: [2] });

    expect(await listFor(desk, bo)).toMatchObject([{ id, status: "draft" }]);
    expect(await listFor(desk, desk.owner)).toEqual([]);
    expect((await desk.owner.attempt("GET /api/revisions/{id}", { params: { id } })).status).toBe(404);
    expect(await refusalOf(desk.act("merge", id))).toBe("409 revision.wrongStatus");
    expect(await refusalOf(desk.act("submit", id, WORDS))).toBe("403 revision.notYours");

    await desk.act("submit", id, WORDS, bo);
    expect(await listFor(desk, desk.owner)).toMatchObject([{ id, status: "open", title: WORDS.title }]);
    expect((await desk.revision(id)).moves.map(({ unit }) => unit)).toEqual(["b2", "b5"]);
    expect(await desk.picture()).toBe(QUARTERS);
  });

  it("counts later strokes only once it is updated, and never merges what the reviewer has not seen", async () => {
    const desk = await reviewDesk(server());
    const { id, draftId } = await openDraft(desk, desk.owner);
    await draw(desk.owner, draftId, { district: 2, units: [5] });
    await desk.act("submit", id, WORDS);
    await draw(desk.owner, draftId, { district: 3, units: [15] });
    const { moves, edition } = await desk.revision(id);
    expect(moves).toHaveLength(1);

    await desk.act("submit", id, WORDS);
    expect(await refusalOf(desk.act("merge", id, { edition }))).toBe("409 merge.stale");
    await desk.act("merge", id, { edition: edition + 1, parts: [5] });
    await draw(desk.owner, draftId, { district: 4, units: [12] });
    expect(await refusalOf(desk.act("submit", id, WORDS))).toBe("409 revision.partlyMerged");

    const rest = await openDraft(desk, desk.owner, { revisionId: id });
    await desk.act("submit", rest.id, WORDS);
    expect((await desk.revision(rest.id)).moves).toEqual([{ unit: "b15", from: 4, to: 3 }]);
  });

  it("starts from a version, and conflicts with what has moved since", async () => {
    const desk = await reviewDesk(server());
    const versionId = await desk.save("Quarters");
    await draw(desk.owner, desk.planId, { district: 3, units: [5] });
    const { id, draftId } = await openDraft(desk, desk.owner, { versionId });
    expect(await pictureOf(desk.owner, draftId)).toBe(QUARTERS);
    await draw(desk.owner, draftId, { district: 2, units: [5] });
    await desk.act("submit", id, WORDS);
    expect((await desk.act("merge", id)).body.conflicts).toMatchObject([{ unit: "b5", from: 1, to: 2, now: 3 }]);
  });

  it("is withdrawn only by its author, and leaves no trace for others if it was never submitted", async () => {
    const desk = await reviewDesk(server());
    const bo = await desk.member("commenter");
    const [discarded, submitted] = [(await openDraft(desk, bo)).id, await desk.propose({ b5: 2 }, bo)];
    expect(await refusalOf(desk.act("withdraw", submitted))).toBe("403 revision.notYours");
    for (const id of [discarded, submitted, submitted])
      expect((await desk.act("withdraw", id, {}, bo)).status).toBe(200);
    expect(await listFor(desk, desk.owner)).toMatchObject([{ id: submitted, status: "withdrawn" }]);
    expect((await desk.owner.attempt("GET /api/revisions/{id}", { params: { id: discarded } })).status).toBe(404);
    expect(await refusalOf(desk.act("merge", submitted))).toBe("409 revision.wrongStatus");
  });

  it("refuses a viewer, another plan's version or revision, and a district that the plan lacks", async () => {
    const [desk, other] = [await reviewDesk(server()), await reviewDesk(server())];
    const start = (body, by = desk.owner, params = desk.params) =>
      refusalOf(by.attempt("POST /api/plans/{id}/drafts", { params, body }));
    expect(await start({}, await desk.member("viewer"))).toBe("403 access.needCommenter");
    expect(await start({ versionId: await other.save("Theirs") })).toBe("404 version.unknown");
    expect(await start({ revisionId: await other.propose({ b5: 2 }) })).toBe("404 revision.unknown");
    await expect(desk.propose({ b5: 5 })).rejects.toThrow("there is no District 5");
    await expect(desk.propose({ b99: 1 })).rejects.toThrow("b99");

    const { id, draftId } = await openDraft(desk, desk.owner);
    const params = { id: draftId };
    expect(await start({}, desk.owner, params)).toBe("409 draft.ofDraft");
    await desk.owner.call("PATCH /api/plans/{id}", { params, body: { rules: { districts: 5, tolerance: 1 } } });
    await draw(desk.owner, draftId, { district: 5, units: [0] });
    expect(await refusalOf(desk.act("submit", id, WORDS))).toBe("400 revision.noSuchDistrict");
  });

  it("keeps odd text as it was typed, and names the field whose text is empty, huge or unstorable", async () => {
    const desk = await reviewDesk(server());
    const id = await desk.propose({ b5: 2 });
    const send = (text) => ({
      title: desk.act("submit", id, { ...WORDS, title: text }),
      reason: desk.act("decline", id, { reason: text }),
      message: desk.owner.attempt("POST /api/plans/{id}/versions", { params: desk.params, body: { message: text } }),
    });
    for (const text of ["", " \n ", "x".repeat(10_001), "a\u0000b", "\ud83d", "\u202egnp.exe", 7]) {
      for (const [field, answer] of Object.entries(send(text))) {
        expect(await answer).toMatchObject({ status: 400, body: { detail: expect.stringContaining(field) } });
      }
    }
    const odd = `<img src=x onerror=alert(1)> '); drop table revisions; -- {count} 🗺️ \\u0000`;
    await desk.act("submit", id, { title: odd, reason: odd });
    await desk.act("merge", id);
    expect(await desk.revision(id)).toMatchObject({ title: odd, reason: odd });
    expect((await desk.versions())[0].message).toBe(odd);
  });
}
