import type { ComponentChildren } from "preact";

interface Props {
  tone?: "info" | "good" | "warning" | "danger";
  id?: string;
  children: ComponentChildren;
}

export function Notice({ tone = "info", id, children }: Props) {
  return (
    <div class={`notice ${tone}`} id={id} role={tone === "danger" ? "alert" : "status"}>
      {children}
    </div>
  );
}
