// Stands in for Node's "stream/web", which xz-decompress asks for even in a browser.
export const { ReadableStream } = globalThis;
