import { Popover as Radix } from "radix-ui";
import type { ComponentProps, ReactElement } from "react";

interface PopoverProps extends Pick<ComponentProps<typeof Radix.Content>, "side" | "align" | "children"> {
  trigger: ReactElement;
  label: string;
}

/** A small panel beside its button: a formula, a legend, a few settings. */
export function Popover({ trigger, label, ...content }: PopoverProps) {
  return (
    <Radix.Root>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className="floating popover"
          aria-label={label}
          sideOffset={6}
          collisionPadding={8}
          {...content}
        />
      </Radix.Portal>
    </Radix.Root>
  );
}
