import type { ReactNode } from "react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useFormat, useT } from "../language/language.ts";
import { sourceNote } from "../layers/map-footer.tsx";

interface SheetProps {
  kicker: string;
  heading: ReactNode;
  /** When the plan stood as shown. */
  at: number;
  children: ReactNode;
}

/** One printed page. */
export function Sheet({ kicker, heading, at, children }: SheetProps) {
  const t = useT();
  const format = useFormat();
  const { region, shapes } = useEditorFrame();
  return (
    <article className="sheet">
      <header>
        <p className="kicker">{kicker}</p>
        {heading}
      </header>
      {children}
      <footer className="muted">
        {t("print.asOf", { when: format.dateTime(at) })} {sourceNote(t, region, shapes)}
      </footer>
    </article>
  );
}

export function Facts({ facts }: { facts: [name: string, figure: string][] }) {
  return (
    <dl className="sheet-facts">
      {facts.map(([name, figure]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{figure}</dd>
        </div>
      ))}
    </dl>
  );
}
