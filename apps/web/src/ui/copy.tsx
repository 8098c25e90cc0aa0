import { Link2 } from "lucide-react";
import { translate, useT } from "../language/language.ts";
import { IconButton } from "./button.tsx";
import { toast } from "./toast.tsx";

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(translate("shell.copied"));
  } catch {
    // Over plain HTTP, as in a meeting, browsers keep the clipboard shut.
    prompt(translate("shell.copyThis"), text);
  }
}

/** `path` is on this site, such as "/plans/abc?thread=xyz". */
export function CopyLinkButton({ path }: { path: string }) {
  const t = useT();
  return <IconButton small icon={Link2} label={t("shell.copyLink")} onClick={() => copyText(location.origin + path)} />;
}
