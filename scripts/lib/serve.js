// Serves a folder on loopback: node serve.js FOLDER PORT

import { createServer } from "node:http";
import sirv from "sirv";

const [folder, port] = process.argv.slice(2);

// With an ETag the browser may keep a file, so the service worker need not download it again.
createServer(sirv(folder, { dev: true, etag: true }))
  .on("error", (error) => {
    console.error(`Cannot serve on port ${port}: ${error.message}. Set PORT to choose another.`);
    process.exit(1);
  })
  .listen(Number(port), "127.0.0.1", () => console.log(`Open http://127.0.0.1:${port}/ in a browser; Ctrl-C stops the server.`));
