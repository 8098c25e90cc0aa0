import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { expectAccessible, launchBrowser, newVisitor, PHONE, screenshot } from "./support/browser.ts";
import { editorOn } from "./support/editor.ts";
import { lacks } from "./support/needs.ts";
import { startTestServer, type TestServer } from "./support/server.ts";
import { dragFinger } from "./support/touch.ts";
import { until } from "./support/until.ts";

/** Loopback under another name, which a browser treats as it does a laptop on a hall's wifi: not a secure context. */
const HALL = "hall.test";

const button = (page, name) => page.getByRole("button", { name, exact: true });

describe.skipIf(lacks("chromium"))("a meeting over plain HTTP", () => {
  let server: TestServer;
  let browser;
  beforeAll(async () => {
    const resolver = `--host-resolver-rules=MAP ${HALL} 127.0.0.1`;
    [server, browser] = await Promise.all([startTestServer(), launchBrowser([resolver])]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  it("is projected, joined from a phone, paused, cleaned up, and split into tables", async () => {
    const { shapes } = await server.services.regions.get(server.regionId);
    const url = server.url.replace("127.0.0.1", HALL);
    const owner = await server.guest("Olivia");
    // Each row of the square town is a district, so the plan starts valid.
    const rows = Array.from({ length: 16 }, (_, unit) => 1 + Math.floor(unit / 4));
    const id = await server.plan(owner, {
      csv: `id,district\n${rows.map((row, unit) => `b${unit},${row}`).join("\n")}`,
    });
    const stored = async (planId = id) => {
      const { assignment } = await owner.call("GET /api/plans/{id}/assignment", { params: { id: planId } });
      return [...unpackAssignment(assignment)];
    };

    const host = await newVisitor(browser, url, { token: owner.token });
    await host.page.goto(`/plans/${id}`);
    await button(host.page, "Meeting").click();
    await button(host.page, "Start a meeting").click();
    const opening = host.context.waitForEvent("page");
    await host.page.getByRole("link", { name: "Projector view" }).click();
    const wall = await opening;
    wall.on("pageerror", (error) => host.faults.push(error.message));
    await wall.getByText("Meets the rules").waitFor();
    const code = await wall.locator(".join-letters").innerText();
    const link = `${url}/join/${code.replaceAll(" ", "").toLowerCase()}`;
    await wall.getByRole("img", { name: `QR code for ${link}` }).waitFor();

    const ana = await newVisitor(browser, url, PHONE);
    const phone = editorOn(ana.page, shapes);
    await ana.page.goto("/join");
    expect(await ana.page.evaluate(() => isSecureContext)).toBe(false);
    await ana.page.getByLabel("Code").fill(code);
    await button(ana.page, "Continue").tap();
    await ana.page.getByLabel("Your name").fill("Ana");
    await button(ana.page, "Join").tap();
    await ana.page.getByText("Everyone may paint").waitFor();
    await phone.ready();
    await wall.getByText("2 people here").waitFor();

    async function fingerPaint(district: number, units: number[]) {
      await phone.district(district);
      await dragFinger(ana.page, await Promise.all(units.map(phone.pointOf)));
    }
    await fingerPaint(3, [5, 6]);
    const withAnas = rows.with(5, 3).with(6, 3);
    await expect.poll(stored, { timeout: 60_000 }).toEqual(withAnas);
    await wall.getByText("+200").waitFor();

    const scribbler = await server.guest("Scribbler");
    await scribbler.call("POST /api/invites/{code}/accept", { params: { code } });
    const scribbling = await scribbler.join(id);
    scribbling.paint(1, [...rows.keys()]);
    await wall.getByText("+1,200").waitFor();
    await until(async () => (await editorOn(host.page).population(1)) === 1600);
    await host.page.keyboard.press("Escape");
    await button(host.page, "Meeting").click();
    await host.page.locator(".roster li:first-child", { hasText: /Scribbler.*Moved 1,200 people/ }).waitFor();
    await expectAccessible(host.page);
    await button(host.page, "Remove Scribbler").click();
    await host.page.getByLabel("Also take back everything they drew").check();
    await button(host.page, "Remove").click();
    await button(host.page, "Let back in").waitFor();
    expect([await scribbling.closed(), await stored()]).toEqual(["noAccess", withAnas]);

    await host.page.keyboard.press("Escape");
    await button(host.page, "Pause painting").click();
    await button(ana.page, "Following Olivia").waitFor();
    await ana.page.locator(".district-chips").waitFor({ state: "detached" });
    const widthShown = async (page) => {
      const [west, , east] = (await page.locator(".map-surface").last().getAttribute("data-bounds")).split(",");
      return east - west;
    };
    const before = [await widthShown(ana.page), await widthShown(wall)];
    for (let press = 0; press < 2; press++) await button(host.page, "Zoom in").click();
    await until(
      async () => (await widthShown(ana.page)) < before[0] * 0.8 && (await widthShown(wall)) < before[1] * 0.8,
    );
    await expectAccessible(wall);

    await button(host.page, "Meeting").click();
    await button(host.page, "Brush for Ana").click();
    await ana.page.getByText("You have the brush").waitFor();
    await wall.getByText("Ana has the brush").waitFor();

    await host.page.getByLabel("How many").fill("2");
    await button(host.page, "Split into tables").click();
    await ana.page.getByLabel("Your table").selectOption({ label: "Table 2" });
    await ana.page.getByRole("heading", { name: "Table 2" }).waitFor();
    await ana.page.getByText("Each table draws its own map").waitFor();
    await phone.ready();
    await fingerPaint(2, [5, 6]);
    await wall.locator(".table-card", { hasText: "Table 2" }).getByText("Meets the rules").waitFor();
    expect(await stored()).toEqual(withAnas);
    await screenshot(wall, "meeting-tables");

    await button(host.page, "Bring the room together").click();
    await ana.page.waitForURL(`**/plans/${id}`);
    await host.page.getByRole("dialog").getByRole("link", { name: "Compare the tables" }).click();
    await button(host.page, "Propose to the room").waitFor();
    await expectAccessible(host.page);
    await button(host.page, "Propose to the room").click();
    await wall.getByText("A preview, not the live map").waitFor();
    await wall.getByText("Meets the rules").waitFor();
    await button(host.page, "Merge").click();
    await expect.poll(stored, { timeout: 60_000 }).toEqual(rows);
    expect([...host.faults, ...ana.faults]).toEqual([]);
  });
});
