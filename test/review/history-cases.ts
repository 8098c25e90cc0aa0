import { expect, it } from "vitest";
import { draw, pictureOf, QUARTERS, refusalOf, reviewDesk } from "./review-desk.ts";

const restore = (by, id, body?) => by.attempt("POST /api/versions/{id}/restore", { params: { id }, body });

export function historyCases(server) {
  it("keeps each version as it was saved, with its scores, newest first", async () => {
    const desk = await reviewDesk(server());
    const first = await desk.save("Quarters");
    await draw(desk.owner, desk.planId, { district: 2, units: [5] });
    const second = await desk.save("A corner east");
    expect(await desk.versions()).toMatchObject([
      { id: second, message: "A corner east", valid: false, author: { name: "Ada" } },
      { id: first, message: "Quarters", valid: true },
    ]);
    const { score } = await desk.owner.call("GET /api/versions/{id}", { params: { id: first } });
    expect(score).toMatchObject({ spread: 0, cutEdges: 8, schwartzberg: expect.closeTo(0.886, 2) });
  });

  it("restores a version's districts and names, and can take the restore back", async () => {
    const desk = await reviewDesk(server());
    await draw(desk.owner, desk.planId, { kind: "label", district: 1, name: "Northwest" });
    const id = await desk.save("Quarters");
    await draw(desk.owner, desk.planId, { district: 0, units: [0, 1] }, { kind: "label", district: 1, name: "Oops" });
    expect((await restore(desk.owner, id)).body).toEqual({ moved: 2 });
    expect((await restore(desk.owner, id)).body).toEqual({ moved: 0 });
    expect(await desk.picture()).toBe(QUARTERS);
    expect((await desk.owner.join(desk.planId)).state(16).labels.get(1).name).toBe("Northwest");

    const versions = await desk.versions();
    expect(versions.map(({ kind }) => kind)).toEqual(["restore", "before-restore", "saved"]);
    await restore(desk.owner, versions[1].id);
    expect(await desk.picture()).toBe("..22 1122 3344 3344");
  });

  it("asks before a restore moves a locked unit, and refuses one with districts that the plan now lacks", async () => {
    const desk = await reviewDesk(server());
    const id = await desk.save("Quarters");
    await draw(desk.owner, desk.planId, { district: 2, units: [0, 1] }, { kind: "lock", district: 2, units: [1] });
    expect(await restore(desk.owner, id)).toMatchObject({ status: 409, body: { conflicts: [{ unit: "b1" }] } });
    await restore(desk.owner, id, { conflicts: "keep" });
    expect(await desk.picture()).toBe("1222 1122 3344 3344");

    await draw(desk.owner, desk.planId, { district: 3, units: [10, 11, 14, 15] });
    const body = { rules: { districts: 3, tolerance: 1 } };
    await desk.owner.call("PATCH /api/plans/{id}", { params: desk.params, body });
    expect(await refusalOf(restore(desk.owner, id, { conflicts: "take" }))).toBe("409 restore.moreDistricts");
  });

  it("lets a viewer fork a version with its rules, and do nothing else; a stranger sees none of it", async () => {
    const desk = await reviewDesk(server(), QUARTERS, { districts: 4, tolerance: 0.3 });
    const params = { id: await desk.save("Quarters") };
    await draw(desk.owner, desk.planId, { district: 2, units: [5] });
    const [viewer, stranger] = [await desk.member("viewer"), await server().guest()];
    const { id } = await viewer.call("POST /api/versions/{id}/forks", { params, body: { name: "Mine" } });
    expect(await pictureOf(viewer, id)).toBe(QUARTERS);
    const fork = await viewer.call("GET /api/plans/{id}", { params: { id } });
    expect(fork).toMatchObject({ name: "Mine", role: "owner", rules: { tolerance: 0.3 } });
    expect((await desk.owner.attempt("GET /api/plans/{id}", { params: { id } })).status).toBe(404);

    expect(await refusalOf(restore(viewer, params.id))).toBe("403 access.needEditor");
    expect(await refusalOf(restore(desk.owner, "gone"))).toBe("404 access.notFound");
    expect(await refusalOf(stranger.attempt("GET /api/versions/{id}", { params }))).toBe("404 access.notFound");
    const forking = stranger.attempt("POST /api/versions/{id}/forks", { params, body: { name: "Mine" } });
    expect(await refusalOf(forking)).toBe("404 access.notFound");
  });

  it("lets the owner alone revert one person, and leaves everyone else's work", async () => {
    const desk = await reviewDesk(server());
    const [scribbler, careful] = [await desk.member("editor", "Sid"), await desk.member("editor")];
    await draw(careful, desk.planId, { district: 2, units: [5] });
    await draw(
      scribbler,
      desk.planId,
      { district: 4, units: [...Array(16).keys()] },
      { kind: "lock", district: 4, units: [0] },
      { kind: "label", district: 4, name: "Mine" },
    );
    await draw(careful, desk.planId, { district: 1, units: [2] });
    const revert = (by, personId = scribbler.id) =>
      by.attempt("POST /api/plans/{id}/people/{personId}/revert", { params: { ...desk.params, personId } });
    expect(await refusalOf(revert(careful))).toBe("403 access.needOwner");
    expect(await refusalOf(revert(desk.owner, "nobody"))).toBe("404 history.unknownPerson");
    expect((await revert(desk.owner)).body).toEqual({ moved: 11 });
    expect((await revert(desk.owner)).body).toEqual({ moved: 0 });

    expect(await desk.picture()).toBe("1112 1222 3344 3344");
    const { locked, labels } = (await careful.join(desk.planId)).state(16);
    expect([locked[0], labels.size]).toEqual([0, 0]);
    expect(await desk.versions()).toMatchObject([{ kind: "revert", message: "Sid" }, { kind: "before-revert" }]);
  });
}
