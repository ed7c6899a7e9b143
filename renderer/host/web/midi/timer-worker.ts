// Keeps time for MIDI. A hidden tab's own timers fire only once a second, but a worker's are left alone.
self.onmessage = ({ data: [id, delay] }: MessageEvent<[id: number, delay: number]>): void =>
  void setTimeout(() => self.postMessage(id), delay);
