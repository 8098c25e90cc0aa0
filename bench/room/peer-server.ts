// One of the two peers, with no storage and no access checks, on a free loopback port.
import { createServer } from "node:http";
import { WebSocketServer } from "ws";

const sockets = new WebSocketServer({ noServer: true });
if (process.argv[2] === "hocuspocus") {
  const { Hocuspocus } = await import("@hocuspocus/server");
  const hocuspocus = new Hocuspocus({ quiet: true });
  sockets.on("connection", (socket, request) => hocuspocus.handleConnection(socket, request));
} else {
  sockets.on("connection", (await import("@y/websocket-server/utils")).setupWSConnection);
}

const server = createServer().on("upgrade", (request, stream, head) => {
  sockets.handleUpgrade(request, stream, head, (socket) => sockets.emit("connection", socket, request));
});
server.listen({ host: "127.0.0.1", port: 0, backlog: 4096 }, () => process.send(server.address().port));
process.on("disconnect", () => process.exit());
