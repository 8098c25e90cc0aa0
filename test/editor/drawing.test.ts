import { describe, expect, it } from "vitest";
import { PHONE } from "../support/browser.ts";
import { lacks } from "../support/needs.ts";
import { dragFinger } from "../support/touch.ts";
import { until } from "../support/until.ts";
import { squareCsv, studio } from "./studio.ts";

const between = (a, b) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

describe.skipIf(lacks("chromium"))("drawing", () => {
  const town = studio();

  async function start(picture?: string, pageOptions = {}, body = {}) {
    const planId = await town.server.plan(town.ada, { csv: picture && squareCsv(picture), ...body });
    const ada = await town.visitor(town.ada, pageOptions);
    await ada.open(planId);
    return { ...ada, planId, becomes: (wanted: string) => town.becomes(planId, wanted) };
  }

  it("each tool changes what it aims at, by unit or by ward", async () => {
    const { page, becomes, ...ada } = await start();
    await ada.sees("You can always undo");

    // One jump of the pointer, which must leave no gap.
    await ada.drag([0, 3]);
    await becomes(".... .... .... 1111");
    expect(await ada.population(1)).toBe(400);
    expect(await page.getByText("You can always undo").count()).toBe(0);

    await page.keyboard.press("2");
    const corner = between(await ada.pointOf(8), await ada.pointOf(13));
    await page.mouse.click(corner.x + 25, corner.y + 25);
    await becomes(".... .2.. .... 1111");
    await page.getByLabel("Size").fill("50");
    await page.mouse.move(corner.x + 24, corner.y + 24);
    await ada.sees("A click moves 300 people");
    expect(await page.locator(".click-preview").textContent()).toContain("+300 →On target");
    await page.mouse.click(corner.x + 24, corner.y + 24);
    await becomes("22.. 22.. .... 1111");

    await ada.district(3);
    await ada.tool("Fill");
    await ada.clickUnit(15);
    await becomes("2233 2233 3333 1111");

    await ada.tool("Eraser");
    await page.getByLabel("Size").fill("0");
    await page.getByLabel("Paint by").selectOption("Ward");
    await ada.clickUnit(5);
    await becomes("2233 2233 .... 1111");

    await ada.district(4);
    await ada.tool("Fill");
    await ada.clickUnit(15);
    await becomes("2244 2233 .... 1111");

    await page.getByLabel("Paint by").selectOption({ index: 0 });
    await page.getByLabel("Only unassigned").check();
    await page.keyboard.press("r");
    const [low, high] = [await ada.pointOf(0), await ada.pointOf(9)];
    const trace = async ([first, ...rest]) => {
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const { x, y } of rest) await page.mouse.move(x, y);
      await page.mouse.up();
    };
    await trace([
      { x: low.x - 20, y: low.y + 20 },
      { x: high.x + 20, y: high.y - 20 },
    ]);
    await becomes("2244 2233 44.. 1111");

    await page.keyboard.press("u");
    await ada.tool("Lasso");
    const [left, right, top] = await Promise.all([2, 3, 7].map(ada.pointOf));
    await trace([
      { x: left.x - 50, y: left.y + 20 },
      { x: right.x + 20, y: right.y + 20 },
      { x: top.x + 20, y: top.y - 50 },
    ]);
    await becomes("2244 2233 44.4 1144");
  });

  it("undo takes back one's own stroke whole, and neither it nor paint gets through another's lock", async () => {
    const { page, planId, becomes, ...ada } = await start();
    const bo = await (await town.server.member(town.ada, planId, "editor", "Bo")).join(planId);
    await ada.drag([0, 1, 2, 3]);
    await becomes(".... .... .... 1111");
    await until(() => bo.state(16).assignment[3] === 1);
    bo.paint(2, [1, 5]);
    await until(async () => (await ada.population(2)) === 200);

    await page.keyboard.press("Control+z");
    await becomes(".... .... .2.. .2..");
    await ada.tool("Redo");
    await becomes(".... .... .2.. 1211");

    await until(() => bo.state(16).assignment[3] === 1);
    bo.edit({ kind: "lock", district: 1, units: [3] });
    await page.getByRole("region", { name: "Legend" }).getByText("Locked").waitFor();
    await ada.tool("Undo");
    await becomes(".... .... .2.. .2.1");
    await ada.paint(4, [3]);
    await ada.sees("That area is locked");

    await ada.tool("Lock an area");
    await ada.clickUnit(5);
    await page.getByRole("radio", { name: "Unlock" }).check();
    await ada.clickUnit(3);
    await ada.tool("Brush");
    await ada.drag([5, 7, 3]);
    await becomes(".... .... .244 .2.4");
  });

  it("districts are locked, named, recoloured, swapped and renumbered", async () => {
    const { page, becomes, ...ada } = await start("4444 3333 2222 1111");
    const choose = async (district, item) => {
      await ada.button(`Actions for District ${district}`).click();
      await page.getByRole("menuitem", { name: item, exact: true }).click();
    };
    await ada.sees("Meets the rules");
    await choose(2, "Lock");
    await ada.paint(2, [0]);
    await ada.sees("District 2 is locked");

    await choose(1, "Name, color and number");
    await page.getByLabel("Name", { exact: true }).fill("<b>Riverside</b>");
    await page.getByLabel("Other").fill("#112233");
    await page.getByLabel("Number", { exact: true }).selectOption("2");
    await ada.button("Save").click();
    await ada.sees("Unlock it first");
    await page.getByLabel("Number", { exact: true }).selectOption("3");
    await ada.button("Save").click();
    await becomes("4444 1111 2222 3333");

    await choose(2, "Unlock");
    await ada.menu("Renumber districts");
    await ada.button("Renumber").click();
    await becomes("1111 2222 3333 4444");
    const swatch = ada.button("District 4, <b>Riverside</b>").locator(".swatch");
    expect(await swatch.evaluate((element) => element.style.background)).toBe("rgb(17, 34, 51)");
    await ada.tool("Undo");
    await choose(4, "Erase the district");
    await becomes(".... 1111 2222 3333");
  });

  it("each problem zooms to its cause, and a hint mends a border", async () => {
    const rules = { districts: 4, tolerance: 0.01, keepWhole: "ward" };
    const { page, becomes, ...ada } = await start("1... 2222 2111 111.", {}, { rules });
    const middle = async () => {
      const { x, y, width, height } = await page.locator(".map-surface").boundingBox();
      return { x: x + width / 2, y: y + height / 2 };
    };
    const centres = (unit) =>
      until(async () => {
        const [point, wanted] = [await ada.pointOf(unit), await middle()];
        return Math.hypot(point.x - wanted.x, point.y - wanted.y) < 10;
      });
    await ada.sees("Not finished yet");
    await ada.sees("Districts 3 and 4 are not started");
    expect(await page.locator("[data-district='3']").textContent()).toMatch(/Not started–$/);

    await ada.button(/not in any district/).click();
    await centres(3);
    await ada.button("Next").click();
    await centres(14);
    await ada.button(/must stay whole/).click();
    await ada.sees("Ward W2");
    await ada.button("District 1 is in 2 separate pieces").click();
    await centres(12);
    await ada.paint(3, [12]);
    await page.locator(".tour-bar").waitFor({ state: "detached" });
    // One unit is in one piece.
    expect(await page.locator(".in-pieces").count()).toBe(0);

    const uneven = await town.server.plan(town.ada, { csv: squareCsv("3344 3344 1112 1122") });
    await ada.open(uneven);
    await page.locator(".border-hints li").first().getByRole("button", { name: /^Move/ }).click();
    await town.becomes(uneven, "3344 3344 1122 1122");
  });

  it("on a phone one finger pans until a district is tapped, then paints, and two fingers never paint", async () => {
    const { page, context, becomes, ...ada } = await start(undefined, PHONE);
    const across = async () => (await ada.pointOf(3)).x - (await ada.pointOf(0)).x;
    const before = await ada.pointOf(5);
    await dragFinger(page, [before, { x: before.x, y: before.y + 20 }, { x: before.x, y: before.y + 40 }]);
    await until(async () => (await ada.pointOf(5)).y > before.y + 30);

    await page.getByRole("radio", { name: "District 2" }).tap();
    await dragFinger(page, await Promise.all([8, 9, 10].map(ada.pointOf)));
    await becomes(".... 222. .... ....");
    expect(await page.locator(".verdict-district").textContent()).toContain("100 under");

    const [wide, one, other] = [await across(), await ada.pointOf(4), await ada.pointOf(7)];
    const session = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", one);
    await touch("touchStart", one, other);
    await touch("touchMove", { ...one, x: one.x + 50 }, { ...other, x: other.x - 50 });
    await touch("touchEnd");
    await until(async () => (await across()) < wide * 0.8);
    const { x, y } = await ada.pointOf(15);
    await page.touchscreen.tap(x, y);
    await becomes("...2 222. .... ....");

    const sheet = (height) => page.locator(`.side-panel[data-sheet=${height}]`).waitFor();
    await page.getByRole("tab", { name: "Districts" }).tap();
    await sheet("half");
    const handle = await ada.button("Raise the panel").boundingBox();
    await dragFinger(
      page,
      [10, 60, 200].map((down) => ({ x: 195, y: handle.y + down })),
    );
    await sheet("low");
  });
});
