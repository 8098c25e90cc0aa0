import { useEffect, useState } from "react";

interface Toast {
  text: string;
  tone: "good" | "bad";
}

const SHOWN_MS = 6000;
let show: (toast: Toast) => void = () => {};

/** A passing word that something happened. What a person must act on belongs in a Notice. */
export function toast(text: string, tone: Toast["tone"] = "good"): void {
  show({ text, tone });
}

export function Toasts() {
  const [current, setCurrent] = useState<Toast | null>(null);
  useEffect(() => {
    show = setCurrent;
    if (!current) return;
    const timer = setTimeout(() => setCurrent(null), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [current]);
  return (
    <div className="toasts" role="status" aria-live="polite">
      {current && <p className={`toast toast-${current.tone}`}>{current.text}</p>}
    </div>
  );
}
