import { until } from "../../test/support/until.ts";

const STROKES = 12;
/** Without a graphics card a frame of a large region takes up to a second, so no stroke begins after this. */
const MOST_SECONDS = 30;
const MOVES_IN_STROKE = 20;
const STEP_PIXELS = 10;

/**
 * Drags the mouse over the map with the district table open, a move to a frame, and reads Chromium's own count of the
 * main thread's processor time for each move, in milliseconds. That takes in the stroke, the figures, React, the WebGL
 * calls and the server's echo. Moves that change nothing are not counted.
 */
export async function brushInBrowser({ page, editor, region, watcher }) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  async function spent() {
    const { metrics } = await session.send("Performance.getMetrics");
    const read = (wanted: string) => metrics.find(({ name }) => name === wanted).value * 1000;
    return { script: read("ScriptDuration"), task: read("TaskDuration") };
  }
  const nextFrame = () => page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))");
  // A sync message of the third kind is an edit.
  let sent = watcher.list.length;
  await session.send("Network.enable");
  session.on("Network.webSocketFrameSent", ({ response }) => {
    if (Buffer.from(response.payloadData, "base64").readUInt16BE(0) === 2) sent++;
  });
  async function settled() {
    await nextFrame();
    await until(() => watcher.list.length >= sent);
    await nextFrame();
  }

  const plan = watcher.state(region.ids.length).assignment;
  const times = { script: [] as number[], task: [] as number[], units: [] as number[] };
  const deadline = performance.now() + MOST_SECONDS * 1000;
  for (let stroke = 1; stroke <= STROKES && performance.now() < deadline; stroke++) {
    const start = (stroke * 7919) % plan.length;
    await editor.district(((plan[start] + 2) % region.districts) + 1);
    const { x, y } = await editor.pointOf(start);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await settled();
    for (let move = 1; move <= MOVES_IN_STROKE; move++) {
      const [before, changes] = [await spent(), watcher.list.length];
      await page.mouse.move(x + Math.cos(stroke) * STEP_PIXELS * move, y + Math.sin(stroke) * STEP_PIXELS * move);
      await settled();
      const after = await spent();
      if (watcher.list.length === changes) continue;
      times.script.push(after.script - before.script);
      times.task.push(after.task - before.task);
      times.units.push(watcher.list.get(watcher.list.length - 1).units.length);
    }
    await page.mouse.up();
  }
  return times;
}
