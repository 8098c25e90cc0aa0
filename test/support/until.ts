import { setTimeout as sleep } from "node:timers/promises";

/** Waits for `check` to give something truthy, and gives that. The limit only catches hangs. */
export async function until<Found>(check: () => Found | Promise<Found>, seconds = 60): Promise<NonNullable<Found>> {
  const hang = new Error(`Still not true after ${seconds} s: ${check}`);
  const deadline = performance.now() + seconds * 1000;
  for (let pause = 2; performance.now() < deadline; pause = Math.min(100, pause * 1.5)) {
    const found = await check();
    if (found) return found;
    await sleep(pause);
  }
  throw hang;
}
