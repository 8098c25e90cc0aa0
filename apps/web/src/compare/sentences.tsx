import "./compare.css";
import type { Message } from "@wardroom/schema/messages/message";
import { useT } from "../language/language.ts";

export function Sentences({ label, messages }: { label?: string; messages: readonly Message[] }) {
  const t = useT();
  return (
    <ul className="sentences" aria-label={label}>
      {[...new Set(messages.map((message) => t(message)))].map((sentence) => (
        <li key={sentence}>{sentence}</li>
      ))}
    </ul>
  );
}
