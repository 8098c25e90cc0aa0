import type { Findings } from "../formats/findings.ts";
import { median } from "./geometry.ts";
import { mapshaper } from "./mapshaper.ts";
import type { Mesh } from "./mesh.ts";
import { snapLooseBorders } from "./snap.ts";

/** A hairline is this share of a typical unit's width, and never as wide as an alley. */
const HAIRLINE_SHARE = 1 / 200;
const WIDEST_HAIRLINE_METRES = 2;
/** A change in a unit's area beyond this share is more than a sliver. */
const LARGE_CHANGE = 0.01;

/** Makes the mesh a clean tiling, with no overlaps and no hairline gaps, and reports what that took. */
export function mend(mesh: Mesh, findings: Findings, snap?: number): void {
  const drawn = mesh.areas();
  const reach = snap ?? Math.min(WIDEST_HAIRLINE_METRES, Math.sqrt(median(drawn)) * HAIRLINE_SHARE);
  const snapped = reach > 0 ? snapLooseBorders(mesh, reach) : [];
  findings.note("mend.snapped", { metres: reach }, { units: snapped });

  const before = snapped.length > 0 ? mesh.areas() : drawn;
  mapshaper().cmd.cleanLayers(mesh.dataset.layers, mesh.dataset, {
    allow_empty: true,
    rebuild_topology: snapped.length > 0,
    // So that a unit drawn on top of a larger one, with no hole cut for it, survives.
    overlap_rule: "min-area",
    // With sliver control this fills the gaps whose mean width is under `reach`, however long they are.
    gap_fill_area: Math.PI * reach ** 2,
    sliver_control: 1,
  });
  const after = mesh.areas();
  const change = (unit: number) => (before[unit] > 0 ? Math.abs(after[unit] / before[unit] - 1) : 0);
  const changed = [...after.keys()].filter((unit) => change(unit) > 1e-7);
  findings.note("mend.slivers", {}, { units: changed.filter((unit) => change(unit) <= LARGE_CHANGE) });
  findings.warn("mend.overlaps", {}, { units: changed.filter((unit) => change(unit) > LARGE_CHANGE) });
}
