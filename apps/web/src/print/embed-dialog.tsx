import { Copy } from "lucide-react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { useSiteUrl } from "../sharing/site-url.ts";
import { Button } from "../ui/button.tsx";
import { copyText } from "../ui/copy.tsx";
import { Dialog, type DialogState } from "../ui/dialog.tsx";
import { Notice } from "../ui/feedback.tsx";
import { TextArea } from "../ui/field.tsx";

export function EmbedDialog(state: DialogState) {
  const t = useT();
  const { plan } = useEditorFrame();
  const site = useSiteUrl();
  const title = plan.name.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  const code = `<iframe src="${site.url}/plans/${plan.id}/embed" title="${title}" width="100%" height="640" style="border:0" loading="lazy"></iframe>`;
  return (
    <Dialog {...state} title={t("embed.title")} description={t("embed.lead")}>
      {plan.visibility !== "public" && <Notice tone="warn">{t("embed.notPublic")}</Notice>}
      {site.local && <Notice tone="warn">{t("share.onlyThisComputer")}</Notice>}
      <TextArea readOnly rows={4} label={t("embed.code")} value={code} onFocus={({ target }) => target.select()} />
      <p>
        <Button variant="primary" icon={Copy} onClick={() => copyText(code)}>
          {t("embed.copy")}
        </Button>
      </p>
    </Dialog>
  );
}
