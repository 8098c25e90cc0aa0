import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { lacks } from "../support/needs.ts";
import { until } from "../support/until.ts";
import { studio } from "./studio.ts";

/** Stands between a page and its room: "up" passes all, "silent" swallows what the page sends, "down" drops it. */
async function wireOf(page) {
  let state = "up";
  const open = new Set<{ close(): void }>();
  await page.routeWebSocket(/\/sync\//, (socket) => {
    if (state === "down") return socket.close();
    const server = socket.connectToServer();
    open.add(socket).add(server);
    socket.onMessage((message) => state === "up" && server.send(message));
  });
  return async (next: "up" | "silent" | "down") => {
    state = next;
    if (next === "down") await Promise.all([...open].map((socket) => socket.close()));
  };
}

describe.skipIf(lacks("chromium"))("a poor connection", () => {
  const town = studio();

  async function start(prepare = async (_page) => {}) {
    const planId = await town.server.plan(town.ada);
    const member = await town.server.member(town.ada, planId, "editor", "Bo");
    const bo = await town.visitor(member);
    const setWire = await wireOf(bo.page);
    await prepare(bo.page);
    await bo.open(planId);
    const says = (save: string) => bo.page.locator(`.save-status[data-save=${save}]`).waitFor();
    return { ...bo, planId, params: { id: planId, personId: member.id }, setWire, says };
  }

  it("says Saved only when it is so, and offline work outlives a reload and merges with others'", async () => {
    const { page, planId, setWire, says, ...bo } = await start();
    const ada = await town.ada.join(planId);
    await bo.paint(1, [0]);
    await town.becomes(planId, ".... .... .... 1...");
    await until(() =>
      [...ada.provider.awareness.getStates().values()].some(({ user, cursor }) => user?.name === "Bo" && cursor),
    );

    await setWire("silent");
    await bo.clickUnit(1);
    // Someone else's edit arrives, and is no receipt for this one.
    ada.paint(2, [15]);
    await until(async () => (await bo.population(2)) === 100);
    expect(await page.locator(".save-status").textContent()).toBe("Saving…");

    await setWire("down");
    await says("offline");
    await bo.clickUnit(2);
    await bo.sees("your work stays on this device");
    await page.reload();
    await says("offline");
    expect(await bo.population(1)).toBe(300);
    await page.locator("[data-drawn=true]").waitFor({ state: "attached" });
    await bo.paint(3, [4]);
    ada.paint(2, [14]);
    await town.becomes(planId, "..22 .... .... 1...");

    await setWire("up");
    await says("saved");
    expect((await town.stored(planId)).join("")).toBe("1110300000000022");
    expect(await bo.population(2)).toBe(200);
  });

  it("work that meets a pause is held, and sent when the pause ends", async () => {
    const { planId, params, setWire, says, ...bo } = await start();
    const setBrush = (brush) => town.ada.call("PUT /api/plans/{id}/meeting/brush", { params, body: { brush } });
    await setWire("down");
    await bo.paint(1, [0]);
    await town.ada.call("POST /api/plans/{id}/meeting", { params, body: {} });
    await setBrush("nobody");
    await setWire("up");
    await says("held");
    expect(await town.stored(planId)).not.toContain(1);

    await setBrush("everyone");
    await says("saved");
    expect((await town.stored(planId))[0]).toBe(1);
  });

  it("refused work leaves the map, and is offered as a file or a revision", async () => {
    const { page, planId, params, setWire, says, ...bo } = await start();
    await bo.paint(1, [0]);
    await town.becomes(planId, ".... .... .... 1...");
    await says("saved");
    await setWire("down");
    await bo.paint(2, [5, 6]);
    await town.ada.call("PUT /api/plans/{id}/members/{personId}", { params, body: { role: "commenter" } });
    await setWire("up");
    await bo.sees("Your changes to 2 units were not accepted");
    await says("saved");
    expect([await bo.population(1), await bo.population(2)]).toEqual([100, 0]);
    expect(await page.getByRole("group", { name: "Tools" }).count()).toBe(0);

    await page.reload();
    const [file] = await Promise.all([page.waitForEvent("download"), bo.button("Download as a file").click()]);
    expect(readFileSync(await file.path(), "utf8")).toMatch(/b0,1\s[\s\S]*b5,2\s+b6,2\s/);

    await bo.button("Propose as a revision").click();
    await page.waitForURL(({ pathname }) => !pathname.includes(planId));
    await until(async () => (await bo.population(2)) === 200);
    await town.becomes(planId, ".... .... .... 1...");
  });

  it("a browser that stores nothing still draws, warns when offline, and says when it is shut out", async () => {
    const { planId, params, setWire, ...bo } = await start((page) =>
      page.addInitScript(() => {
        IDBFactory.prototype.open = () => {
          throw new DOMException("Storage is off.", "SecurityError");
        };
      }),
    );
    await bo.paint(1, [0]);
    await town.becomes(planId, ".... .... .... 1...");
    await setWire("down");
    await bo.clickUnit(1);
    await bo.sees("this browser stores nothing");

    await town.ada.call("DELETE /api/plans/{id}/members/{personId}", { params });
    await setWire("up");
    await bo.sees("is not shared with you");
    await bo.button("Download as a file").waitFor();
  });
});
