import "./comments.css";
import { Link } from "@tanstack/react-router";
import { Bell } from "lucide-react";
import { useT } from "../language/language.ts";
import { useMe } from "../people/use-me.ts";
import { useNews } from "./use-news.ts";

export function NewsLink() {
  const t = useT();
  const count = useNews().data?.filter(({ unseen }) => unseen).length ?? 0;
  if (!useMe()) return null;
  const label = t("news.link", { count });
  return (
    <Link to="/news" className="button button-quiet button-icon news-link" aria-label={label} title={label}>
      <Bell aria-hidden size={17} />
      {count > 0 && <span className="news-dot" />}
    </Link>
  );
}
