import "./compare.css";
import { ArrowLeft } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { Button } from "../ui/button.tsx";

interface DetailProps {
  /** What the way back is called. */
  back: string;
  onBack(): void;
  tools?: ReactNode;
  children: ReactNode;
}

/** One thing opened from a panel's list. */
export function Detail({ back, onBack, tools, children }: DetailProps) {
  const top = useRef<HTMLDivElement>(null);
  // The row that was pressed is gone, and the panel may be scrolled far down its list.
  useEffect(() => {
    top.current?.focus({ preventScroll: true });
    top.current?.scrollIntoView({ block: "start" });
  }, []);
  return (
    <div ref={top} tabIndex={-1} className="stack detail">
      <div className="row row-between detail-bar">
        <Button small variant="quiet" icon={ArrowLeft} onClick={onBack}>
          {back}
        </Button>
        <div className="row">{tools}</div>
      </div>
      {children}
    </div>
  );
}

export function DetailHeading({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <header className="stack stack-tight">
      <h2 className="detail-title">{title}</h2>
      {children && <p className="small muted byline">{children}</p>}
    </header>
  );
}
