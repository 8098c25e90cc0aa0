import "./overview.css";
import { describeAmendment } from "@wardroom/schema/proceeding/describe-rules";
import type { Notice } from "@wardroom/schema/proceeding/proceeding";
import { useState } from "react";
import { useFormat, useT } from "../../language/language.ts";
import { Button } from "../../ui/button.tsx";

const AT_FIRST = 6;

export function NoticeLog({ notices }: { notices: Notice[] }) {
  const t = useT();
  const format = useFormat();
  const [all, setAll] = useState(false);
  return (
    <>
      <ol className="plain-list notice-log">
        {notices.slice(0, all ? undefined : AT_FIRST).map(({ id, words, reason, amendment, author, createdAt }) => {
          const { struck = [], added = [] } = amendment ? describeAmendment(amendment) : {};
          return (
            <li key={id}>
              <p>{t(words)}</p>
              {struck.map((sentence) => (
                <del key={t(sentence)}>{t("notice.struck", { sentence })}</del>
              ))}
              {added.map((sentence) => (
                <ins key={t(sentence)}>{t("notice.added", { sentence })}</ins>
              ))}
              {reason && <blockquote className="typed">{reason}</blockquote>}
              <p className="small muted">{[format.dateTime(createdAt), author].filter(Boolean).join(" · ")}</p>
            </li>
          );
        })}
      </ol>
      {!all && notices.length > AT_FIRST && (
        <div className="row">
          <Button small onClick={() => setAll(true)}>
            {t("overview.showAll", { count: notices.length })}
          </Button>
        </div>
      )}
    </>
  );
}
