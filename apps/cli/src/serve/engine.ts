// `equipath serve` alone, which the Python wheel carries. launch.ts starts it in place of main.ts.
import { relaunchIfCapped } from "../address-space.ts";
import { endQuietlyOnClosedPipe } from "../terminal.ts";
import { serve } from "./server.ts";

relaunchIfCapped().then((isDone) => {
  if (isDone) return;
  endQuietlyOnClosedPipe();
  serve();
});
