import { type ReactNode, useState } from "react";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";

const STEP = 40;

interface FewAtFirstProps<Item> {
  items: readonly Item[];
  first: number;
  label: string;
  /** Gives an `li`. */
  children(item: Item): ReactNode;
}

/** A list that may hold thousands, shown a few at a time. */
export function FewAtFirst<Item>({ items, first, label, children }: FewAtFirstProps<Item>) {
  const t = useT();
  const [extra, setExtra] = useState(0);
  const left = items.length - first - extra;
  return (
    <>
      <ul className="plain-list ruled-list" aria-label={label}>
        {items.slice(0, first + extra).map(children)}
      </ul>
      {left > 0 && (
        <Button small onClick={() => setExtra(extra + STEP)}>
          {t("compare.showMore", { count: left })}
        </Button>
      )}
    </>
  );
}
