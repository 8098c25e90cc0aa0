import "./history.css";
import type { VersionSummary } from "@wardroom/schema/version";
import { useApi } from "../api/query.ts";
import { useSearchParams } from "../app/address.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { Loaded } from "../ui/feedback.tsx";
import { ChangeView } from "./change-view.tsx";
import { CompareView } from "./compare-view.tsx";
import { HistoryTools } from "./history-tools.tsx";
import { ReplaySlider } from "./replay-slider.tsx";
import { Timeline } from "./timeline.tsx";
import { UnitView } from "./unit-view.tsx";
import { useHistory } from "./use-history.ts";
import { VersionView } from "./version-view.tsx";

export function HistoryPanel() {
  const { plan } = useEditorFrame();
  const list = useApi("GET /api/plans/{id}/versions", { params: { id: plan.id } });
  return <Loaded query={list}>{(versions) => <Contents versions={versions} />}</Loaded>;
}

function Contents({ versions }: { versions: VersionSummary[] }) {
  const history = useHistory(versions);
  const [{ version, change, unit, compare }] = useSearchParams();
  if (unit) return <UnitView key={unit} history={history} id={unit} />;
  if (version) return <VersionView key={version} history={history} id={version} />;
  if (change) return <ChangeView key={change} history={history} id={change} />;
  if (compare) return <CompareView history={history} pair={compare} />;
  return (
    <div className="stack">
      <HistoryTools history={history} />
      <ReplaySlider history={history} />
      <Timeline history={history} />
    </div>
  );
}
