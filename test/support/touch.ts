import type { Page } from "playwright-core";

/** Drags one finger through these points of the window. Playwright itself only taps. */
export async function dragFinger(page: Page, [first, ...rest]: { x: number; y: number }[]) {
  const session = await page.context().newCDPSession(page);
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [first] });
  for (const point of rest) await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [point] });
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await session.detach();
}
