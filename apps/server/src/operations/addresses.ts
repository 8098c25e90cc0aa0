import { isIPv6 } from "node:net";
import { networkInterfaces } from "node:os";

const EVERY_ADDRESS = ["0.0.0.0", "::"];
/** Bridges and tunnels, which a phone on the room's wifi cannot reach. */
const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vEthernet|utun|tun|tailscale)/;

export const isLoopback = (address: string): boolean => /^(::1$|(::ffff:)?127\.)/.test(address);

/** Where a server on `host` can be opened: from this machine, and from others, the likeliest first. */
export function addressesOf(host: string, port: number, interfaces = networkInterfaces()) {
  const urlOf = (name: string) => `http://${isIPv6(name) ? `[${name}]` : name}:${port}`;
  if (!EVERY_ADDRESS.includes(host)) return { here: urlOf(host), network: [] };
  const network = Object.entries(interfaces)
    .sort(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([, addresses = []]) => addresses)
    .filter(({ family, internal }) => family === "IPv4" && !internal);
  return { here: urlOf("127.0.0.1"), network: network.map(({ address }) => urlOf(address)) };
}
