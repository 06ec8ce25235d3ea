/**
 * Summarise a CSV upload in an HTTP route
 *
 * `streamCsv` reads the request as it arrives, and unpacks it if it is gzipped, so the file is never
 * held whole. A bad row, or an archive that is cut short, is a 400 that says what to mend. Leaving
 * a Node stream early destroys it, so the route asks the request to stay open for the reply.
 *
 * @group files
 * @rank 6
 * @keywords POST, request body, gzip, gz, Express, Fastify, import endpoint, validate an upload,
 * 400 Bad Request, line number of the error
 */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { collectAsync, groupingToRows, summing } from 'foldwise';
import { type CsvError, csvSchema, streamCsv } from 'foldwise/csv';

const sales = csvSchema({ shop: 'text', amount: 'number' });

const server = createServer(async (request, response) => {
  const reply = (status: number, body: unknown): void => {
    request.resume(); // discards what has not been read
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  };
  try {
    const totals = await collectAsync(
      streamCsv(request.iterator({ destroyOnReturn: false }), sales),
      groupingToRows({ shop: (sale) => sale.shop }, { total: summing((sale) => sale.amount) }),
    );
    reply(200, totals);
  } catch (error) {
    const { name, line, message } = error as CsvError;
    if (line !== undefined || name === 'SyntaxError') reply(400, { line, message });
    else reply(500, { message: 'The upload failed.' });
  }
});
await once(server.listen(0, '127.0.0.1'), 'listening');

async function upload(csv: string): Promise<[number, unknown]> {
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const response = await fetch(url, { method: 'POST', body: gzipSync(csv) });
  return [response.status, await response.json()];
}

console.log(await upload('shop,amount\nnorth,20\nnorth,5\n'));
// => [200, [{ shop: 'north', total: 25 }]]

const [status, body] = await upload('shop,amount\nnorth,20\nsouth,five\n');
console.log([status, (body as CsvError).line]); // => [400, 3]

server.close();
