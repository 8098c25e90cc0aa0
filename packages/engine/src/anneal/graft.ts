import type { Model } from "./model.ts";

/** `host` with some districts of `donor` in place of the open ones that they cover most; what is left of those is 0. */
export function graft({ population }: Model, host: Uint16Array, donor: Uint16Array, taken: number[], open: number[]) {
  const covered = new Map<number, number>();
  donor.forEach((district, node) => {
    if (taken.includes(district)) covered.set(host[node], (covered.get(host[node]) ?? 0) + population[node]);
  });
  const replaced = open.toSorted((a, b) => (covered.get(b) ?? 0) - (covered.get(a) ?? 0)).slice(0, taken.length);
  return host.map(
    (district, node) => replaced[taken.indexOf(donor[node])] ?? (replaced.includes(district) ? 0 : district),
  );
}
