import { Helper } from "../../runtime/os/pool/helper.ts";

/** Helps the run worker with a program's threads. The page sends a port to that worker for each such run. */
export function helpWithThreads(): void {
  self.addEventListener("message", ({ ports: [port] }) => {
    const helper = new Helper();
    port.onmessage = ({ data }) => helper.receive(data);
    self.addEventListener("message", () => port.close(), { once: true });
  });
}
