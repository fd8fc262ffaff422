import { useState } from "preact/hooks";
import { chosenControls } from "../../platform/state/layout.ts";
import { setting } from "../../platform/state/link.ts";
import { Tabs } from "../../ui/Tabs.tsx";
import { addressWith } from "./address.ts";
import { CopyField } from "./CopyField.tsx";

const LAYOUTS = [
  { id: "full", label: "Full controls", help: "The whole lab without its header", height: 760 },
  {
    id: "minimal",
    label: "Minimal controls",
    help: "The picture, the plot and the controls that you chose",
    height: 740,
  },
] as const;

/** The HTML that puts the experiment in another page. */
export function Embed() {
  const [layout, setLayout] = useState<string>("full");
  const { id, height } = LAYOUTS.find(({ id }) => id === layout) ?? LAYOUTS[0];
  const attributes = {
    src: addressWith({ embed: id }),
    title: setting("title") || "Multigrid Lab",
    width: "100%",
    height: String(height + extraHeight()),
    style: "border: 0",
    loading: "lazy",
  };
  const markup = Object.entries(attributes).map(([name, value]) => `${name}="${escapeAttribute(value)}"`);
  return (
    <details class="share-part">
      <summary>Embed in a course page</summary>
      <div class="stack">
        <Tabs label="Layout of the frame" name="embed" items={LAYOUTS} value={id} onChange={setLayout} />
        <CopyField label="HTML" action="Copy HTML" text={`<iframe ${markup.join(" ")}></iframe>`} />
      </div>
    </details>
  );
}

/** The pixels that a narrow frame needs for a title, a note, and each control after the first. */
function extraHeight(): number {
  const lines = Math.ceil(setting("title").length / 30) + Math.ceil(setting("note").length / 45);
  return 24 * lines + 36 * Math.max(0, (chosenControls.value?.length ?? 0) - 1);
}

function escapeAttribute(text: string): string {
  return text.replaceAll("&", "&amp;").replace(/["'<>\n]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
