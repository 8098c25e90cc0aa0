import { polygonContains } from "d3-polygon";
import type { Findings } from "../formats/findings.ts";
import { between, median } from "./geometry.ts";
import { mapshaper, type Nodes } from "./mapshaper.ts";
import type { Mesh } from "./mesh.ts";
import { snapLooseBorders } from "./snap.ts";

/** A hairline is this share of a typical unit's width, and never as wide as an alley. */
const HAIRLINE_SHARE = 1 / 200;
const WIDEST_HAIRLINE_METRES = 2;
/** A change in a unit's area beyond this share is more than a sliver. */
const LARGE_CHANGE = 0.01;

/** Parts rings where they meet themselves, and gives the units mended. Half of a bow tie runs backwards, as a hole does. */
function untangle(mesh: Mesh, nodes: Nodes): Set<number> {
  const split = mapshaper().internal.getSelfIntersectionSplitter(nodes);
  const crossed = new Set<number>();
  mesh.shapes.forEach((shape, unit) => {
    const loops = shape?.flatMap((ring) => split(ring.slice())) ?? [];
    if (loops.length <= (shape?.length ?? 0)) return;
    crossed.add(unit);
    const outlines = loops.filter((loop) => mesh.ringArea(loop) > 0).map((loop) => mesh.ringPoints(loop));
    mesh.shapes[unit] = loops.map((loop) => {
      const [from, to] = mesh.arcPoints(loop[0]);
      const isRight = mesh.ringArea(loop) > 0 || outlines.some((ring) => polygonContains(ring, between(from, to, 0.5)));
      return isRight ? loop : loop.map((arc) => ~arc).reverse();
    });
  });
  return crossed;
}

/** Makes the mesh a clean tiling, with no overlaps and no hairline gaps, and reports what that took. */
export function mend(mesh: Mesh, findings: Findings, snap?: number): void {
  const drawn = mesh.areas();
  const reach = snap ?? Math.min(WIDEST_HAIRLINE_METRES, Math.sqrt(median(drawn)) * HAIRLINE_SHARE);
  const snapped = reach > 0 ? snapLooseBorders(mesh, reach) : [];
  findings.note("mend.snapped", { metres: reach }, { units: snapped });

  const before = snapped.length > 0 ? mesh.areas() : drawn;
  const { addIntersectionCuts, dissolvePolygonGroups2, dissolveArcs } = mapshaper().internal;
  const { dataset } = mesh;
  const crossed = untangle(mesh, addIntersectionCuts(dataset, { rebuild_topology: snapped.length > 0 }));
  findings.note("mend.crossed", {}, { units: [...crossed] });
  const eachAlone = mesh.shapes.map((_, unit) => [unit]);
  dataset.layers[0].shapes = dissolvePolygonGroups2(eachAlone, dataset.layers[0], dataset, {
    // So that a unit drawn on top of a larger one, with no hole cut for it, survives.
    overlap_rule: "min-area",
    // With sliver control this fills the gaps whose mean width is under `reach`, however long they are.
    gap_fill_area: Math.PI * reach ** 2,
    sliver_control: 1,
    quiet: true,
  });
  dissolveArcs(dataset);

  const after = mesh.areas();
  const change = (unit: number) => (before[unit] > 0 ? Math.abs(after[unit] / before[unit] - 1) : 0);
  const changed = [...after.keys()].filter((unit) => change(unit) > 1e-7 && !crossed.has(unit));
  findings.note("mend.slivers", {}, { units: changed.filter((unit) => change(unit) <= LARGE_CHANGE) });
  findings.warn("mend.overlaps", {}, { units: changed.filter((unit) => change(unit) > LARGE_CHANGE) });
}
