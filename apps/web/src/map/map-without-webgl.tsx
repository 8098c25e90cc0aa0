import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/feedback.tsx";
import { useThrottled } from "../ui/use-throttled.ts";
import type { PlanMapProps } from "./map-props.ts";
import { StillMap } from "./still-map.tsx";

const REDRAW_MS = 500;

/** `onRetry` is given where WebGL exists and has failed. */
export function MapWithoutWebGl({ onRetry, ...props }: PlanMapProps & { onRetry?(): void }) {
  const t = useT();
  const assignment = useThrottled(props.assignment, REDRAW_MS);
  return (
    <div className={`map map-without-webgl ${props.className ?? ""}`}>
      <Notice tone="warn">
        <span>{t(onRetry ? "map.failed" : "map.noWebGl")}</span>
        {onRetry && (
          <Button small onClick={onRetry}>
            {t("shell.retry")}
          </Button>
        )}
        {props.withoutWebGl}
      </Notice>
      <StillMap
        {...props}
        assignment={assignment}
        title={props.caption ?? t("map.label", { region: props.region.name })}
      />
    </div>
  );
}
