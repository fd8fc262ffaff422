import { embed } from "../../platform/state/layout.ts";
import { Icon } from "../../ui/Icon.tsx";
import { addressWith } from "./address.ts";

/** The way out of a frame, which has no header. */
export function FullLabLink() {
  if (embed.value === "off") return null;
  return (
    <footer class="full-lab-link">
      <a href={addressWith({ embed: "off" })} target="_blank" rel="noopener">
        Open in Multigrid Lab <Icon name="open" />
      </a>
    </footer>
  );
}
