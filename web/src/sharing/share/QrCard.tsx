import { useMemo, useState } from "preact/hooks";
import { encode } from "uqr";
import { setting } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Notice } from "../../ui/Notice.tsx";

/** What the largest QR code holds, in bytes. */
const CAPACITY = 2953;
/** A code with more modules a side than this is hard to scan from the back of a room. */
const DENSE = 85;

/** The link as a QR code, which a click makes as large as the screen. */
export function QrCard({ address }: { address: string }) {
  const [large, setLarge] = useState(false);
  // The least error correction gives the largest modules, and a projector does not smudge them.
  const modules = useMemo(
    () => address.length <= CAPACITY && encode(address, { ecc: "L", border: 4 }).data,
    [address],
  );
  const advice = "A shorter note, or fewer strokes and pins, would help.";
  if (!modules) {
    return (
      <Notice tone="warning">
        The link has {address.length} characters, and a QR code holds {CAPACITY}. {advice}
      </Notice>
    );
  }
  return (
    <div class="stack qr-card">
      <QrCode modules={modules} />
      <Button icon="present" aria-haspopup="dialog" onClick={() => setLarge(true)}>
        Show to the room
      </Button>
      {modules.length > DENSE && <p class="muted">So dense a code is hard to scan from afar. {advice}</p>}
      <Dialog
        title={setting("title") || "Scan to open this experiment"}
        open={large}
        onClose={() => setLarge(false)}
      >
        <QrCode modules={modules} />
      </Dialog>
    </div>
  );
}

/** Black on white in either theme: some scanners read nothing else. */
function QrCode({ modules }: { modules: boolean[][] }) {
  const squares = modules.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
  const size = modules.length;
  return (
    <svg
      class="qr-code"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code of the link"
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join("")} fill="#000" />
    </svg>
  );
}
