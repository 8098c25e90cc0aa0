import { planSvg } from "@wardroom/engine/draw/svg";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { useDeferredValue, useMemo } from "react";
import { svgAddress } from "../map/still-map.tsx";
import { useProceeding } from "./use-proceeding.ts";

interface PlanPictureProps {
  /** Packed; undefined while it is on its way. */
  assignment: string | undefined;
  /** Left out where the plan's name stands beside the picture. */
  title?: string;
  /** With district numbers and ward lines. */
  detailed?: boolean;
}

export function PlanPicture({ assignment, title = "", detailed = false }: PlanPictureProps) {
  const { region, shapes } = useProceeding();
  // A page of pictures is drawn in the background, so that a filter answers at once.
  const drawn = useDeferredValue(assignment, "");
  const source = useMemo(() => {
    const options = { size: detailed ? 360 : 240, thumbnail: !detailed };
    return drawn && svgAddress(planSvg({ region, shapes }, unpackAssignment(drawn), options));
  }, [region, shapes, drawn, detailed]);
  return <span className="plan-picture">{source && <img src={source} alt={title} />}</span>;
}
