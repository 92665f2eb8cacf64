import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, connect, type Socket } from 'node:net';
import { type Duplex, pipeline } from 'node:stream';

/** An HTTP proxy that wants a password, and tunnels to loopback ports only. */
export class ProxyServer {
  /** The local port of every tunnel that it has opened, by which a server can tell who came through it. */
  readonly tunnelPorts = new Set<number | undefined>();
  port = 0;
  private readonly sockets = new Set<Duplex>();
  private readonly server = createServer((_, response) => response.writeHead(405).end());

  url(password = 'p%40ss'): string {
    return `http://delphi:${password}@127.0.0.1:${this.port}`;
  }

  async start(): Promise<this> {
    this.server.on('connect', ({ url = '', headers }, client) => {
      this.sockets.add(client.on('error', () => {}));
      const [host, port] = url.split(':');
      if (headers['proxy-authorization'] !== `Basic ${btoa('delphi:p@ss')}`) client.end('HTTP/1.1 407 No\r\n\r\n');
      else if (host !== '127.0.0.1') client.end('HTTP/1.1 403 No\r\n\r\n');
      else this.join(client, connect(Number(port), host));
    });
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.port = (this.server.address() as AddressInfo).port;
    return this;
  }

  stop(): void {
    for (const socket of this.sockets) socket.destroy();
    this.server.close();
  }

  private join(client: Duplex, target: Socket): void {
    target.on('error', () => client.destroy());
    target.on('connect', () => {
      this.tunnelPorts.add(target.localPort);
      client.write('HTTP/1.1 200 OK\r\n\r\n');
      pipeline(client, target, client, () => {});
    });
  }
}
