import { Maximize, Minus, Plus } from "lucide-react";
import { memo } from "react";
import { useT } from "../language/language.ts";
import { IconButton } from "../ui/button.tsx";
import type { Camera } from "./camera.ts";

export const ZoomButtons = memo(({ camera }: { camera: Camera }) => {
  const t = useT();
  return (
    <div className="map-zoom map-card">
      <IconButton icon={Plus} label={t("map.zoomIn")} onClick={() => camera.zoomBy(2)} />
      <IconButton icon={Minus} label={t("map.zoomOut")} onClick={() => camera.zoomBy(0.5)} />
      <IconButton icon={Maximize} label={t("map.showAll")} onClick={() => camera.showAll()} />
    </div>
  );
});
