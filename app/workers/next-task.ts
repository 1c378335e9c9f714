/** Lets messages in. A timer would do too, but browsers stretch each to 4 ms, and to a second in a hidden tab. */
export function nextTask({ port1, port2 }: MessageChannel): Promise<unknown> {
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  });
}
