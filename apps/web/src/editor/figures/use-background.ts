import type { RuleBook } from "@wardroom/engine/rules/rule-book";
import { useEffect, useRef, useState } from "react";
import type { Tasks } from "./figures-worker.ts";

type Question<Task extends keyof Tasks> = Parameters<Tasks[Task]>[0];

interface Answered<Task extends keyof Tasks> {
  book: RuleBook;
  question: Question<Task>;
  answer: ReturnType<Tasks[Task]>;
}

/** One question at a time; of those asked meanwhile, only the latest is answered. */
function startWorker<Task extends keyof Tasks>(book: RuleBook, task: Task, onAnswer: (to: Answered<Task>) => void) {
  const worker = new Worker(new URL("./figures-worker.ts", import.meta.url), { type: "module" });
  let asked: Question<Task> | null = null;
  let next: Question<Task> | null = null;
  function askNext() {
    [asked, next] = [next, null];
    if (asked) worker.postMessage({ task, question: asked });
  }
  worker.postMessage(book);
  worker.onmessage = ({ data: answer }) => {
    if (asked) onAnswer({ book, question: asked, answer });
    askNext();
  };
  return {
    worker,
    ask(question: Question<Task>) {
      next = question;
      if (!asked) askNext();
    },
  };
}

/** Works out something too slow for a brush move in a thread of its own. A null question asks nothing. */
export function useBackground<Task extends keyof Tasks>(book: RuleBook, task: Task, question: Question<Task> | null) {
  const [latest, setLatest] = useState<Answered<Task> | null>(null);
  const [failed, setFailed] = useState(false);
  const thread = useRef<ReturnType<typeof startWorker<Task>> | null>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a thread serves one book and one task
  useEffect(
    () => () => {
      thread.current?.worker.terminate();
      thread.current = null;
    },
    [book, task],
  );
  useEffect(() => {
    if (!question) return;
    thread.current ??= startWorker(book, task, setLatest);
    thread.current.worker.onerror = () => setFailed(true);
    thread.current.ask(question);
  }, [book, task, question]);
  return { latest: latest?.book === book ? latest : null, failed };
}
