import { useState } from "react";
import { useT } from "../language/language.ts";
import { Dialog, type DialogState } from "../ui/dialog.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { CarryTab } from "./carry-tab.tsx";
import { ExportTab } from "./export-tab.tsx";
import { ImportTab } from "./import-tab.tsx";

/** Takes the open plan to other tools and regions, and brings theirs in. It belongs inside the editor. */
export function ExchangeDialog(state: DialogState) {
  const t = useT();
  const [tab, setTab] = useState<"export" | "import" | "carry">("export");
  const close = () => state.onOpenChange(false);
  return (
    <Dialog {...state} wide title={t("exchange.title")}>
      <Tabs<typeof tab>
        className="exchange"
        label={t("exchange.title")}
        value={tab}
        onChange={setTab}
        tabs={[
          { value: "export", label: t("exchange.export"), content: <ExportTab /> },
          { value: "import", label: t("exchange.import"), content: <ImportTab onDone={close} /> },
          { value: "carry", label: t("exchange.carry"), content: <CarryTab onDone={close} /> },
        ]}
      />
    </Dialog>
  );
}
