import type { RegionShapes } from "@wardroom/engine/region/shapes";
import type { Page } from "playwright-core";

type Shapes = Pick<RegionShapes, "innerPoints">;

const northing = (latitude: number) => Math.asinh(Math.tan((latitude * Math.PI) / 180));

/** Drives the editor that is open in a page, in English. `shapes` are the region's; they place units on screen. */
export function editorOn(page: Page, shapes?: Shapes) {
  const surface = page.locator(".map-surface").last();
  const editor = {
    /** The map is drawn, and the server has all that the page has. */
    async ready() {
      await page.locator("[data-drawn=true]").first().waitFor({ state: "attached" });
      await editor.saved();
    },
    saved: () => page.locator(".save-status[data-save=saved]").waitFor(),

    /** Where a unit is in the window. Units are positions in the region's order. */
    async pointOf(unit: number) {
      const [longitude, latitude] = shapes.innerPoints[unit];
      const [west, south, east, north] = (await surface.getAttribute("data-bounds")).split(",").map(Number);
      const { x, y, width, height } = await surface.boundingBox();
      return {
        x: x + ((longitude - west) / (east - west)) * width,
        y: y + ((northing(north) - northing(latitude)) / (northing(north) - northing(south))) * height,
      };
    },
    async clickUnit(unit: number) {
      const { x, y } = await editor.pointOf(unit);
      await page.mouse.click(x, y);
    },
    /** Presses at the first unit, drags through the rest and lets go. */
    async drag(units: number[]) {
      const [first, ...rest] = await Promise.all(units.map(editor.pointOf));
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const { x, y } of rest) await page.mouse.move(x, y);
      await page.mouse.up();
    },
    tool: (name: string) =>
      page.getByRole("group", { name: "Tools" }).getByRole("button", { name, exact: true }).click(),
    district: (district: number) =>
      page
        .locator(".district-chips input")
        .nth(district - 1)
        .click(),

    /** Puts exactly these units in the district, a click of the finest brush each. */
    async paint(district: number, units: number[]) {
      await editor.district(district);
      await editor.tool("Brush");
      for (let press = 0; press < 2; press++) await page.keyboard.press("[");
      for (const unit of units) await editor.clickUnit(unit);
    },
    /** As the district table shows it; its panel has to be open. */
    async population(district: number) {
      const cell = page.locator(`.district-table [data-district="${district}"] [data-column=population]`);
      return Number((await cell.textContent()).replace(/\D/g, ""));
    },
    openPanel: (name: "Districts" | "Revisions" | "Comments" | "History") => page.getByRole("tab", { name }).click(),
    async menu(item: string) {
      await page.getByRole("button", { name: "Plan menu" }).click();
      await page.getByRole("menuitem", { name: item }).click();
    },
  };
  return editor;
}

export async function openEditor(page: Page, planId: string, shapes?: Shapes) {
  await page.goto(`/plans/${planId}`);
  const editor = editorOn(page, shapes);
  await editor.ready();
  return editor;
}
