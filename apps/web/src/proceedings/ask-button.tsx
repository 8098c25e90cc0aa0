import { type ComponentProps, type ReactNode, useState } from "react";
import { askName } from "../people/ask-name.tsx";
import { Button } from "../ui/button.tsx";

interface AskButtonProps extends Omit<ComponentProps<typeof Button>, "children" | "onClick"> {
  label: string;
  children(close: () => void): ReactNode;
}

/** A button that opens a dialog, once the visitor has a name. */
export function AskButton({ label, children, ...button }: AskButtonProps) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button {...button} onClick={async () => setOpen((await askName()) !== null)}>
        {label}
      </Button>
      {open && children(() => setOpen(false))}
    </>
  );
}
