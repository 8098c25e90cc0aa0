import { Layers, Search, Table2 } from "lucide-react";
import { lazyPart } from "../app/lazy-part.tsx";
import { useT } from "../language/language.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Loading } from "../ui/feedback.tsx";
import { Popover } from "../ui/popover.tsx";

const LayerChoices = lazyPart(async () => (await import("../layers/layer-choices.tsx")).LayerChoices, <Loading />);

/** The ways to read the plan, which everyone has. */
export function ViewButtons({ onSearch, onTable }: { onSearch(): void; onTable(): void }) {
  const t = useT();
  const layers = (
    <Button variant="quiet" icon={Layers} aria-label={t("layers.title")}>
      <span>{t("layers.title")}</span>
    </Button>
  );
  return (
    <div className="view-buttons map-card">
      <Button variant="quiet" icon={Search} aria-label={t("find.title")} onClick={onSearch}>
        <span>{t("find.short")}</span>
      </Button>
      <Popover label={t("layers.title")} trigger={layers} align="end">
        <LayerChoices />
      </Popover>
      <IconButton icon={Table2} label={t("unitTable.title")} onClick={onTable} />
    </div>
  );
}
