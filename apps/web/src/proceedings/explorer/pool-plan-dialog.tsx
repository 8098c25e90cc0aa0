import { Link } from "@tanstack/react-router";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { useT } from "../../language/language.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { FigureTable, ValidBadge } from "../figures.tsx";
import { HomeEffect, HomeSelect, useHomePlace } from "../home-place.tsx";
import { OpenPlanButton } from "../open-plan-button.tsx";
import { PlanPicture } from "../plan-picture.tsx";
import { usePlanInForce, useProceeding } from "../use-proceeding.ts";
import { figuresAt, type PoolViewProps, usePoolPlans } from "./use-pool.ts";

export function PoolPlanDialog({ pool, scores, number, onClose }: PoolViewProps & { number: number; onClose(): void }) {
  const t = useT();
  const { proceeding, path } = useProceeding();
  const [home, current] = [useHomePlace(), usePlanInForce()];
  const name = t("pool.plan", { number });
  const packed = usePoolPlans(pool, [number])[number];
  const figures = figuresAt(scores, number);
  const today = proceeding.inForce && { ...proceeding.inForce, id: "", name: t("proceeding.inForce"), reference: true };
  return (
    <Dialog open wide onOpenChange={onClose} title={name}>
      <div className="pool-plan">
        <PlanPicture detailed assignment={packed} title={t("entry.map", { name })} />
        <div className="stack">
          <div className="row row-between">
            <OpenPlanButton variant="primary" name={name} from={{ poolId: pool.id, number }} />
            <ValidBadge valid={scores.valid[number - 1]} />
          </div>
          <FigureTable label={name} columns={[{ id: "plan", name, figures }, ...(today ? [today] : [])]} />
          <Link to={`${path}/pool`} search={{ pool: pool.id, view: "standing", against: `pool:${number}` }}>
            {t("entry.againstPool")}
          </Link>
          <HomeSelect {...home} label={t("effect.title")} />
          {packed && <HomeEffect place={home.place} before={current} after={unpackAssignment(packed)} />}
        </div>
      </div>
    </Dialog>
  );
}
