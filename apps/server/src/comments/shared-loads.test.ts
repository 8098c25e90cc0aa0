import { expect, it } from "vitest";
import { sharedLoads } from "./shared-loads.ts";

it("serves a crowd with two loads, and nobody with one that began before they asked", async () => {
  const share = sharedLoads();
  let loads = 0;
  const ask = () => share("plan", async () => ++loads);
  expect(await Promise.all([ask(), ask(), ask(), ask()])).toEqual([1, 2, 2, 2]);
  expect(await ask()).toBe(3);
});

it("goes on after a load that fails", async () => {
  const share = sharedLoads();
  const failed = share("plan", () => Promise.reject(new Error("down")));
  const next = share("plan", async () => "fine");
  await expect(failed).rejects.toThrow("down");
  expect(await next).toBe("fine");
});
