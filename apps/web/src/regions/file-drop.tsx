import "./regions.css";
import { Upload } from "lucide-react";
import { type DragEvent, useState } from "react";
import { useT } from "../language/language.ts";

interface FileDropProps {
  label: string;
  hint: string;
  /** Takes less room, once there are files. */
  slim?: boolean;
  onFiles(files: File[]): void;
}

export function FileDrop({ label, hint, slim, onFiles }: FileDropProps) {
  const t = useT();
  const [hovering, setHovering] = useState(false);
  const take = (files: FileList | null) => files?.length && onFiles([...files]);
  const hover = (event: DragEvent, over: boolean) => {
    event.preventDefault();
    setHovering(over);
  };
  return (
    <label
      className={slim ? "file-drop file-drop-slim" : "file-drop"}
      data-hovering={hovering || undefined}
      onDragOver={(event) => hover(event, true)}
      onDragLeave={(event) => hover(event, false)}
      onDrop={(event) => {
        hover(event, false);
        take(event.dataTransfer.files);
      }}
    >
      <Upload aria-hidden size={slim ? 18 : 28} strokeWidth={1.6} />
      <strong>{label}</strong>
      {!slim && <span className="small muted">{hint}</span>}
      <span className="button button-small">{t("wizard.choose")}</span>
      <input
        type="file"
        multiple
        className="visually-hidden"
        onChange={({ target }) => {
          take(target.files);
          // So that the same file, once corrected, can be chosen again.
          target.value = "";
        }}
      />
    </label>
  );
}
