import { Scorer, scorePlan } from "@wardroom/engine/measures/scorer";
import { compileRules } from "@wardroom/engine/rules/rule-book";
import { changesOf, editsBetween, followDocument, stampEdits } from "@wardroom/schema/plan/document";
import * as Y from "yjs";
import { snapshot } from "../../apps/web/src/live/snapshot.ts";
import { unitsSwept } from "../../apps/web/src/map/hit-test.ts";
import { type Point, toBox, toPlane } from "../../apps/web/src/map/plane.ts";

const MOVES_IN_STROKE = 25;
/** The brush that the editor starts with, and a brisk hand, on a map 750 pixels across. */
const RADIUS = 8 / 750;
const STEP = 6 / 750;

/**
 * Milliseconds from the pointer's new position to every figure of the plan, through the page's own code: finding the
 * units, adding the change to the document, and scoring. Each stroke starts from the given plan. Moves that change
 * nothing are not counted.
 */
export function figuresUnderBrush({ region, shapes }, plan: Uint16Array, moves: number) {
  const book = compileRules(region);
  const doc = new Y.Doc();
  const state = followDocument(doc, plan.length);
  const edit = (edits) => changesOf(doc).push(stampEdits(edits, { by: "bench" }));
  const scorer = new Scorer(book);
  const [left, top, right, bottom] = toBox(shapes.bounds);
  const across = Math.max(right - left, bottom - top);
  const incremental: number[] = [];
  const fromScratch: number[] = [];

  for (let stroke = 1; incremental.length < moves; stroke++) {
    edit(editsBetween(state.assignment, plan));
    let drawn = snapshot(state);
    scorer.moveTo(drawn.assignment);
    scorer.score();
    const district = (stroke % book.districts) + 1;
    let from = toPlane(shapes.innerPoints[(stroke * 7919) % plan.length]);
    for (let move = 0; move < MOVES_IN_STROKE; move++) {
      const to: Point = [from[0] + Math.cos(stroke) * STEP * across, from[1] + Math.sin(stroke) * STEP * across];
      const start = performance.now();
      const units = unitsSwept(shapes, from, to, RADIUS * across).filter((unit) => state.canMove(unit, district));
      from = to;
      if (units.length === 0) continue;
      edit([{ kind: "assign", district, units }]);
      drawn = snapshot(state, drawn);
      scorer.moveTo(drawn.assignment);
      scorer.score();
      incremental.push(performance.now() - start);
    }
    const start = performance.now();
    scorePlan(book, drawn.assignment);
    fromScratch.push(performance.now() - start);
  }
  return { incremental, fromScratch };
}
