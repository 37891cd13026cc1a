import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";
import { onTestFinished } from "vitest";

export const refusal = (responseCode, text = "No") => Object.assign(new Error(text), { responseCode });

/** A real SMTP server on loopback. `rules` may refuse an address, or act once a message has arrived. */
export async function mailServer(options = {}) {
  const received: { to: string[]; mail: Awaited<ReturnType<typeof PostalMime.parse>> }[] = [];
  const rules = { address: (_to): Error | undefined => undefined, arrived: (_to): unknown => undefined };
  const server = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    logger: false,
    closeTimeout: 50,
    onRcptTo: ({ address }, _, done) => done(rules.address(address)),
    async onData(stream, { envelope }, done) {
      const to = envelope.rcptTo.map(({ address }) => address);
      const mail = await PostalMime.parse(Buffer.concat(await stream.toArray()));
      const outcome = await rules.arrived(to[0]);
      if (outcome instanceof Error) return done(outcome);
      received.push({ to, mail });
      if (outcome !== "hang up") return done();
      for (const connection of server.connections) connection.close();
    },
    ...options,
  });
  server.on("error", () => {});
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => new Promise((closed) => server.close(closed)));
  const { port } = server.server.address();
  return {
    port,
    url: `smtp://127.0.0.1:${port}`,
    received,
    rules,
    addresses: () => received.flatMap(({ to }) => to),
  };
}

export const attachedTo = (mail) => mail.attachments.map(({ content }) => Buffer.from(content).toString());
