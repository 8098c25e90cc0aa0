import "./page.css";
import { Link } from "@tanstack/react-router";
import { type ReactNode, useEffect } from "react";
import { NewsLink } from "../comments/news-link.tsx";
import { useT } from "../language/language.ts";
import { LanguageMenu } from "../language/language-menu.tsx";
import { AccountMenu } from "../people/account-menu.tsx";

export function useDocumentTitle(title: string | undefined): void {
  useEffect(() => {
    document.title = title && title !== "Wardroom" ? `${title} · Wardroom` : "Wardroom";
  }, [title]);
}

/** The way home. `compact` leaves only the mark visible. */
export function Brand({ compact = false }: { compact?: boolean }) {
  return (
    <Link to="/" className="brand">
      <img src="/icon.svg" alt="" width={26} height={26} />
      <span className={compact ? "visually-hidden" : undefined}>Wardroom</span>
    </Link>
  );
}

interface PageProps {
  /** The heading, and the tab's title. */
  title: string;
  /** A small line above the heading, such as a link back. */
  kicker?: ReactNode;
  lead?: ReactNode;
  actions?: ReactNode;
  width?: "narrow" | "normal" | "wide";
  children?: ReactNode;
}

/** The frame of every page that is not a full-window map. */
export function Page({ title, kicker, lead, actions, width = "normal", children }: PageProps) {
  const t = useT();
  useDocumentTitle(title);
  return (
    <>
      <header className="masthead">
        <a className="skip-link" href="#content">
          {t("shell.skip")}
        </a>
        <Brand />
        <div className="row">
          <NewsLink />
          <LanguageMenu />
          <AccountMenu />
        </div>
      </header>
      <main id="content" className={`page page-${width}`}>
        <div className="page-head">
          <div>
            {kicker && <p className="kicker">{kicker}</p>}
            <h1>{title}</h1>
            {lead && <p className="page-lead">{lead}</p>}
          </div>
          {actions && <div className="row">{actions}</div>}
        </div>
        {children}
      </main>
    </>
  );
}
