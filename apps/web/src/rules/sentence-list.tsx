import "./rules.css";
import type { Message } from "@wardroom/schema/messages/message";
import { useT } from "../language/language.ts";

export function SentenceList({ sentences, numbered }: { sentences: Message[]; numbered?: boolean }) {
  const t = useT();
  const List = numbered ? "ol" : "ul";
  return (
    <List className="sentence-list">
      {[...new Set(sentences.map((sentence) => t(sentence)))].map((text) => (
        <li key={text}>{text}</li>
      ))}
    </List>
  );
}
