import { useNavigate } from "@tanstack/react-router";
import type { MessageKey } from "@wardroom/schema/messages/message";
import {
  Code,
  Ellipsis,
  FileUp,
  Image,
  Keyboard,
  ListOrdered,
  type LucideIcon,
  Pencil,
  Printer,
  Scale,
  Shapes,
  UserRoundPlus,
} from "lucide-react";
import { useFormat, useT } from "../language/language.ts";
import { useMayEdit } from "../live/use-live.ts";
import { IconButton } from "../ui/button.tsx";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { toast } from "../ui/toast.tsx";
import { useEditorFrame } from "./editor-context.ts";
import type { DialogName } from "./editor-dialog.tsx";
import { useIsNarrow } from "./use-is-narrow.ts";

export function PlanMenu({ onOpen }: { onOpen(dialog: DialogName): void }) {
  const t = useT();
  const { locale } = useFormat();
  const navigate = useNavigate();
  const frame = useEditorFrame();
  const { plan, live } = frame;
  const mayEdit = useMayEdit(live);
  const isPhone = useIsNarrow();
  const save = (format: "svg" | "png") =>
    import("../print/save-picture.ts")
      .then(({ savePicture }) => savePicture(frame, format, locale))
      .catch(() => toast(t("editor.noPicture"), "bad"));
  const item = (icon: LucideIcon, label: MessageKey, onSelect: () => void) => (
    <MenuItem {...{ icon, onSelect }}>{t(label)}</MenuItem>
  );
  return (
    <Menu trigger={<IconButton icon={Ellipsis} label={t("editor.menu")} />}>
      {isPhone && item(UserRoundPlus, "editor.share", () => onOpen("share"))}
      {plan.role === "owner" && item(Pencil, "home.rename", () => onOpen("rename"))}
      {item(Scale, "editor.rules", () => onOpen("rules"))}
      {mayEdit && item(ListOrdered, "renumber.title", () => onOpen("renumber"))}
      {item(FileUp, "exchange.title", () => onOpen("exchange"))}
      {item(Shapes, "editor.saveSvg", () => save("svg"))}
      {item(Image, "editor.savePng", () => save("png"))}
      {item(Printer, "print.print", () => navigate({ to: `/plans/${plan.id}/print` }))}
      {item(Code, "embed.title", () => onOpen("embed"))}
      {item(Keyboard, "help.title", () => onOpen("help"))}
    </Menu>
  );
}
