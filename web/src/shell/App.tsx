import { Controls } from "../controls/Controls.tsx";
import { Convergence } from "../convergence/Convergence.tsx";
import { Status } from "../convergence/Status.tsx";
import { Stage } from "../field/Stage.tsx";
import { chosenControls, embed } from "../state/layout.ts";
import { features, Slot } from "./features.tsx";
import { Guard } from "./Guard.tsx";
import { Header } from "./Header.tsx";
import { Introduction } from "./Introduction.tsx";
import { useKeys } from "./keys.ts";
import { Messages } from "./Messages.tsx";
import { Panels } from "./Panels.tsx";

export function App() {
  useKeys();
  const minimal = embed.value === "minimal";
  const Instead = features.map((feature) => feature.instead?.()).find(Boolean);
  return (
    <div class="app" data-embed={embed.value}>
      {embed.value === "off" && <Header />}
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
                <Convergence />
              </Guard>
              <Status />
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
