import type { Place } from "@wardroom/engine/revise/place";
import type { Revision } from "@wardroom/schema/revision";
import { useMemo } from "react";
import { useSearchParams } from "../app/address.ts";
import { ComparisonView } from "../compare/comparison-view.tsx";
import { useComparison, useUnpacked } from "../compare/use-comparison.ts";
import { ConflictList } from "./conflict-list.tsx";
import { MergeBar } from "./merge-bar.tsx";
import { PartList } from "./part-list.tsx";
import { PlaceComments } from "./place-comments.tsx";
import { useChoice } from "./use-choice.ts";
import { useShowRevision } from "./use-proposing.ts";

/** A revision's moves, whole and part by part, and the way to merge them. */
export function Review({ revision }: { revision: Revision }) {
  const choice = useChoice(revision);
  const [search, setSearch] = useSearchParams();
  const show = useShowRevision();
  const shownPart = choice.parts.find(({ id }) => String(id) === search.part);
  const conflicts = useMemo(() => choice.conflicts.map(({ unit }) => unit), [choice.conflicts]);
  const showPart = (id?: number) => setSearch({ part: id?.toString() }, { replace: true });
  const aboutPlace = (place: Place) => (
    <PlaceComments key={place.name} revision={revision} parts={choice.parts} place={place} />
  );
  return (
    <div className="stack">
      <ComparisonView
        comparison={choice.comparison}
        conflicts={conflicts}
        ringed={shownPart?.units}
        onChoosePlace={() => shownPart && showPart()}
        aboutPlace={aboutPlace}
        onClose={() => show(undefined)}
      />
      <PartList revision={revision} choice={choice} shown={shownPart} onShow={showPart} />
      <ConflictList choice={choice} />
      {revision.status === "open" && <MergeBar revision={revision} choice={choice} />}
    </div>
  );
}

/** The best so far of a running search. */
export function SearchPreview({ revision }: { revision: Revision }) {
  const show = useShowRevision();
  const comparison = useComparison(useUnpacked(revision.base), useUnpacked(revision.proposed));
  return <ComparisonView comparison={comparison} moving onClose={() => show(undefined)} />;
}
