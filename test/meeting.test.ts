import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { expectAccessible, launchBrowser, newVisitor, PHONE, screenshot } from "./support/browser.ts";
import { editorOn } from "./support/editor.ts";
import { lacks } from "./support/needs.ts";
import { startTestServer, type TestServer } from "./support/server.ts";
import { dragFinger } from "./support/touch.ts";
import { until } from "./support/until.ts";

/** Loopback under another name, which a browser treats as it does a laptop on a hall's wifi: not a secure context. */
const HALL = "hall.test";

/** Each row of the square town is a district, so the plan starts valid. */
const rows = Array.from({ length: 16 }, (_, unit) => 1 + Math.floor(unit / 4));
const withAnas = rows.with(5, 3).with(6, 3);

const button = (page, name) => page.getByRole("button", { name, exact: true });

// One meeting, in order: each step starts where the last one ended.
describe.skipIf(lacks("chromium"))("a meeting over plain HTTP", () => {
  let server: TestServer;
  let browser;
  let url: string;
  let id: string;
  let code: string;
  let owner;
  let host;
  let wall;
  let ana;
  let phone;
  beforeAll(async () => {
    const resolver = `--host-resolver-rules=MAP ${HALL} 127.0.0.1`;
    [server, browser] = await Promise.all([startTestServer(), launchBrowser([resolver])]);
    url = server.url.replace("127.0.0.1", HALL);
    owner = await server.guest("Olivia");
    id = await server.plan(owner, { csv: `id,district\n${rows.map((row, unit) => `b${unit},${row}`).join("\n")}` });
    host = await newVisitor(browser, url, { token: owner.token });
    ana = await newVisitor(browser, url, PHONE);
    phone = editorOn(ana.page, (await server.services.regions.get(server.regionId)).shapes);
  });
  afterEach(() => expect([...host.faults, ...ana.faults]).toEqual([]));
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  async function stored() {
    const { assignment } = await owner.call("GET /api/plans/{id}/assignment", { params: { id } });
    return [...unpackAssignment(assignment)];
  }
  async function fingerPaint(district: number, units: number[]) {
    await phone.district(district);
    await dragFinger(ana.page, await Promise.all(units.map(phone.pointOf)));
  }

  it("puts the code and the scores on the wall", async () => {
    await host.page.goto(`/plans/${id}`);
    await button(host.page, "Meeting").click();
    await button(host.page, "Start a meeting").click();
    const opening = host.context.waitForEvent("page");
    await host.page.getByRole("link", { name: "Projector view" }).click();
    wall = await opening;
    wall.on("pageerror", (error) => host.faults.push(error.message));
    await wall.getByText("Meets the rules").waitFor();
    code = await wall.locator(".join-letters").innerText();
    const link = `${url}/join/${code.replaceAll(" ", "").toLowerCase()}`;
    await wall.getByRole("img", { name: `QR code for ${link}` }).waitFor();
  });

  it("lets a phone join by the code and a name, and paint with a finger", async () => {
    await ana.page.goto("/join");
    expect(await ana.page.evaluate(() => isSecureContext)).toBe(false);
    await ana.page.getByLabel("Code").fill(code);
    await button(ana.page, "Continue").tap();
    await ana.page.getByLabel("Your name").fill("Ana");
    await button(ana.page, "Join").tap();
    await ana.page.getByText("Everyone may paint").waitFor();
    await phone.ready();
    await wall.getByText("2 people here").waitFor();

    await fingerPaint(3, [5, 6]);
    await expect.poll(stored, { timeout: 60_000 }).toEqual(withAnas);
    await wall.getByText("+200").waitFor();
  });

  it("points out a scribbler, removes them and takes back their work", async () => {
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
  });

  it("pauses, leads the room's view, and hands over the brush", async () => {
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
  });

  it("splits into tables, compares them and merges one", async () => {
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
  });
});
