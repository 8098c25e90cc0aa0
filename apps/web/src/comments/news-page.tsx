import "./comments.css";
import { Link } from "@tanstack/react-router";
import { Bell, CheckCheck } from "lucide-react";
import { useAction } from "../api/query.ts";
import { Page } from "../app/page.tsx";
import { useT } from "../language/language.ts";
import { useMe } from "../people/use-me.ts";
import { Button } from "../ui/button.tsx";
import { Badge, Empty, ErrorNotice, Loaded, When } from "../ui/feedback.tsx";
import { useNews } from "./use-news.ts";

export function NewsPage() {
  const t = useT();
  const me = useMe();
  const news = useNews();
  const markSeen = useAction("POST /api/news/seen");
  const nothing = <Empty icon={Bell}>{t("news.none")}</Empty>;
  const actions = news.data?.some(({ unseen }) => unseen) && (
    <Button icon={CheckCheck} busy={markSeen.isPending} onClick={() => markSeen.mutate({})}>
      {t("news.markSeen")}
    </Button>
  );
  return (
    <Page title={t("news.title")} lead={t("news.lead")} width="narrow" actions={actions}>
      <ErrorNotice error={markSeen.error} />
      {me === null ? (
        nothing
      ) : (
        <Loaded query={news}>
          {(items) =>
            items.length === 0 ? (
              nothing
            ) : (
              <ol className="plain-list news-list">
                {items.map(({ kind, path, where, who, text, at, unseen }) => (
                  <li key={kind + path} className="stack stack-tight">
                    <Link to={path}>{t("news.item", { kind, who, where })}</Link>
                    {text && <p className="typed">{text}</p>}
                    <p className="row small muted">
                      <When at={at} />
                      {unseen && <Badge tone="info">{t("news.unseen")}</Badge>}
                    </p>
                  </li>
                ))}
              </ol>
            )
          }
        </Loaded>
      )}
    </Page>
  );
}
