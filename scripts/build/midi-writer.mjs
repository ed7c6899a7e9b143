// @ts-check

const COPYING = "this.buffer = this.buffer.concat(Array.prototype.slice.call(arr, 0))";
const APPENDING = "for (var i = 0; i < arr.length; i++) this.buffer.push(arr[i])";

/**
 * Makes midi-file append to its buffer. As published it copies the buffer for each event, which is quadratic.
 * @returns {import("vite").Plugin}
 */
export function linearMidiWriter() {
  return {
    name: "linear-midi-writer",
    transform: {
      filter: { id: /node_modules\/midi-file\/lib\/midi-writer\.js$/ },
      handler(code) {
        if (!code.includes(COPYING)) this.error("midi-file has changed: see whether this patch is still needed.");
        return code.replace(COPYING, APPENDING);
      },
    },
  };
}
