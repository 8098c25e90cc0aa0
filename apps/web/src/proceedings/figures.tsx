import type { Message } from "@wardroom/schema/messages/message";
import {
  type Figures,
  figureWords,
  hasBetter,
  headlineMeasures,
  headlinesFirst,
  lossSign,
  measureMeaning,
  measureName,
} from "@wardroom/schema/proceeding/figures";
import { ChevronDown, ChevronUp } from "lucide-react";
import { type ComponentProps, type ReactNode, useState } from "react";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Badge } from "../ui/feedback.tsx";
import { Select } from "../ui/field.tsx";
import { Popover } from "../ui/popover.tsx";

export function ValidBadge({ valid }: { valid: boolean }) {
  const t = useT();
  return <Badge tone={valid ? "good" : "warn"}>{t(valid ? "entry.valid" : "entry.invalid")}</Badge>;
}

/** A measure's name, with its meaning a tap away. */
export function MeasureName({ measure }: { measure: string }) {
  const t = useT();
  const name = t(measureName(measure));
  const trigger = (
    <button type="button" className="measure-name">
      {name}
    </button>
  );
  return (
    <Popover trigger={trigger} label={name}>
      {t(measureMeaning(measure))}
    </Popover>
  );
}

export function FigureList({ figures, measures }: { figures: Figures; measures: string[] }) {
  const t = useT();
  return (
    <dl className="figure-list">
      {measures.map((measure) => (
        <div key={measure}>
          <dt>{t(measureName(measure))}</dt>
          <dd>{t(figureWords(measure, figures[measure]))}</dd>
        </div>
      ))}
    </dl>
  );
}

interface FigureTableProps {
  label: string;
  /** A column for reference only is never marked as the best. */
  columns: { id: string; name: ReactNode; figures: Figures; reference?: boolean }[];
}

/** The headline measures, and all the others on request. */
export function FigureTable({ label, columns }: FigureTableProps) {
  const t = useT();
  const [showsAll, setShowsAll] = useState(false);
  const all = headlinesFirst(columns[0].figures);
  const measures = showsAll ? all : headlineMeasures(columns[0].figures);
  const rivals = columns.filter(({ reference }) => !reference);
  return (
    <section className="table-scroll" aria-label={label}>
      <table className="table figure-table">
        <thead>
          <tr>
            <th scope="col">{t("figure.measure")}</th>
            {columns.map(({ id, name }) => (
              <th key={id} scope="col" className="figure">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {measures.map((measure) => {
            const losses = rivals.map(({ figures }) => figures[measure] * lossSign(measure));
            const best =
              hasBetter(measure) && new Set(losses).size > 1 ? Math.min(...losses) * lossSign(measure) : null;
            return (
              <tr key={measure}>
                <th scope="row">
                  <MeasureName measure={measure} />
                </th>
                {columns.map(({ id, figures, reference }) => {
                  const text = t(figureWords(measure, figures[measure]));
                  return (
                    <td key={id} className={reference ? "figure muted" : "figure"}>
                      {!reference && figures[measure] === best ? <mark>{text}</mark> : text}
                    </td>
                  );
                })}
              </tr>
            );
          })}
        </tbody>
      </table>
      <Button
        small
        variant="quiet"
        icon={showsAll ? ChevronUp : ChevronDown}
        aria-expanded={showsAll}
        onClick={() => setShowsAll(!showsAll)}
      >
        {t("figure.all", { count: all.length })}
      </Button>
    </section>
  );
}

interface MeasureSelectProps extends Omit<ComponentProps<typeof Select>, "onChange"> {
  measures: string[];
  onChange(measure: string): void;
}

export function MeasureSelect({ measures, onChange, children, ...field }: MeasureSelectProps) {
  const t = useT();
  return (
    <Select {...field} onChange={(event) => onChange(event.target.value)}>
      {children}
      {measures.map((measure) => (
        <option key={measure} value={measure}>
          {t(measureName(measure))}
        </option>
      ))}
    </Select>
  );
}

const MOST_FLAWS_SHOWN = 4;

/** What keeps a plan from being valid. */
export function FlawList({ problems }: { problems: Message[] }) {
  const t = useT();
  const sentences = [...new Set(problems.map((problem) => t(problem)))];
  if (sentences.length === 0) return null;
  return (
    <ul className="flaw-list">
      {sentences.slice(0, MOST_FLAWS_SHOWN).map((sentence) => (
        <li key={sentence}>{sentence}</li>
      ))}
      {sentences.length > MOST_FLAWS_SHOWN && (
        <li>{t("entry.moreFlaws", { count: sentences.length - MOST_FLAWS_SHOWN })}</li>
      )}
    </ul>
  );
}
