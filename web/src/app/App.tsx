import { effect } from "@preact/signals";
import { chosenControls, embed, presenting } from "../platform/state/layout.ts";
import { setting } from "../platform/state/link.ts";
import { refreshTheme } from "../ui/theme.ts";
import { Controls } from "../workbench/controls/Controls.tsx";
import { Convergence } from "../workbench/convergence/Convergence.tsx";
import { Status } from "../workbench/convergence/Status.tsx";
import { Algorithm } from "../workbench/cycle/Algorithm.tsx";
import { useKeys } from "../workbench/keys.ts";
import { Stage } from "../workbench/Stage.tsx";
import { curves, features, Slot } from "./features.tsx";
import { Guard } from "./Guard.tsx";
import { Header } from "./Header.tsx";
import { Introduction } from "./Introduction.tsx";
import { Messages } from "./Messages.tsx";
import { Panels } from "./Panels.tsx";
// These come last, since they adjust the styles of everything above.
import "./frame.css";
import "./projector.css";

export function App() {
  useKeys();
  const minimal = embed.value === "minimal";
  const Instead = features.map((feature) => feature.instead?.()).find(Boolean);
  return (
    <div class="app" data-embed={embed.value}>
      {embed.value === "off" && <Header />}
      <Slot name="welcome" />
      <main class={`lab ${chosenControls.value?.length === 0 ? "" : "with-controls"}`}>
        <Slot name="guide" />
        <div class="workbench">
          <div class="banners">
            <Introduction />
            <Slot name="banner" />
            <Messages />
          </div>
          {Instead ? (
            <Guard>
              <Instead />
            </Guard>
          ) : (
            <>
              <Guard>
                <Stage />
              </Guard>
              <Guard>
                <Algorithm />
              </Guard>
              <Guard>
                <Convergence curves={curves} factors={<Slot name="factors" />} />
              </Guard>
              <Status>{!minimal && <Slot name="diagnosis" />}</Status>
            </>
          )}
        </div>
        <Controls />
        <div class="under">
          <Slot name="stage" />
          {!minimal && <Panels />}
        </div>
      </main>
      <Slot name="always" />
    </div>
  );
}

effect(() => {
  document.documentElement.toggleAttribute("data-present", presenting.value);
  refreshTheme();
});

effect(() => {
  document.title = [setting("title"), "Multigrid Lab"].filter(Boolean).join(" · ");
});
