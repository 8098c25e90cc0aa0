// npm run bench -- room [pglite|postgres|echo|y-websocket|hocuspocus]...
import { lacks } from "../test/support/needs.ts";
import { fullRoom } from "./room/full-room.ts";

if (!lacks("shared")) await fullRoom(process.argv.slice(2));
