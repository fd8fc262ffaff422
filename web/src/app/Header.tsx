import { addressOf } from "../platform/state/address.ts";
import { presenting } from "../platform/state/layout.ts";
import { navigate } from "../platform/state/link.ts";
import { Button } from "../ui/Button.tsx";
import { togglePresentation } from "../workbench/keys.ts";
import { onPlainClick } from "../workbench/OpenLink.tsx";
import { Slot } from "./features.tsx";
import { Help } from "./Help.tsx";

export function Header() {
  return (
    <header class="header">
      <h1>
        <a href={addressOf("v=1")} title="Start afresh" onClick={onPlainClick(() => navigate("v=1"))}>
          <svg viewBox="0 0 32 32" aria-hidden="true">
            <rect width="32" height="32" rx="8" />
            <path d="M8.5 9.5L16 23l7.5-13.5" />
            <path class="nodes" d="M8.5 9.5h0M16 23h0M23.5 9.5h0" />
          </svg>
          Multigrid Lab
        </a>
      </h1>
      <div class="header-menus">
        <Slot name="menu" />
      </div>
      <div class="header-actions">
        <Slot name="action" />
      </div>
      <div class="header-tools">
        <Button
          kind="quiet"
          icon="present"
          name="present"
          label="Presentation mode"
          pressed={presenting.value}
          onClick={togglePresentation}
        />
        <Help />
      </div>
    </header>
  );
}
