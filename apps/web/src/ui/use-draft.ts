import { useState } from "react";
import { remembered } from "../app/remembered.ts";

/** Typed text that outlives a failed request, a closed panel and a reload. Set it to "" once it is sent. */
export function useDraft(name: string, initial = ""): [string, (text: string) => void] {
  const stored = remembered<string>(`draft:${name}`);
  const [typed, setTyped] = useState<{ name: string; text: string }>();
  const change = (text: string) => {
    setTyped({ name, text });
    stored.write(text || undefined);
  };
  return [typed?.name === name ? typed.text : (stored.read() ?? initial), change];
}
