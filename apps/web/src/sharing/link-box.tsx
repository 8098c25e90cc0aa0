import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { copyText } from "../ui/copy.tsx";
import { TextField } from "../ui/field.tsx";
import "./sharing.css";
import { useSiteUrl } from "./site-url.ts";

interface Props {
  label: string;
  /** On this site, such as "/join/abc". */
  path: string;
  hint?: string;
  /** More buttons. */
  children?: ReactNode;
}

/** A link to pass on to someone else. */
export function LinkBox({ label, path, hint, children }: Props) {
  const t = useT();
  const link = useSiteUrl().url + path;
  return (
    <div className="stack stack-tight">
      <div className="link-box">
        <TextField label={label} readOnly value={link} onFocus={(event) => event.target.select()} />
        <Button icon={Copy} onClick={() => copyText(link)}>
          {t("share.copy")}
        </Button>
        {children}
      </div>
      {hint && <p className="small muted">{hint}</p>}
    </div>
  );
}
