import { csvSchema, splitCsv } from '@foldwise/files';
import { exactly, range } from './runner-contract.js';
import { failureOf, scratchFolder } from './scratch.js';

type Run = (partitions: unknown[], options: { params: unknown }) => Promise<unknown>;

const SHOPS = ['Köln', 'two\nlines; "quoted"'];
const schema = csvSchema({ shop: 'text', day: 'date', amount: 'number?' });

/** Runs `csv-job.ts` on a file whose last row alone shows the decimal mark and the order of dates. */
export function testCsvJob(run: Run) {
  const scratch = scratchFolder();
  const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;
  const lines = [
    'Sales',
    'Shop;Day;Amount',
    ...range(60).map((i) => `${quoted(SHOPS[i % 2])};04.03.2024;${i % 3 ? '1.200' : 'NA'}`),
    'Köln;31.03.2024;0,5',
  ];
  const collectFile = async (rows: string[], parts: number) =>
    run(await splitCsv(scratch.write(rows.join('\r\n')), schema, parts), { params: schema });

  it.each([1, 11])('a CSV file in %i parts gives its typed rows', async (parts) => {
    const sales = [
      ...range(60).map((i) => ({
        shop: SHOPS[i % 2],
        day: '2024-03-04',
        amount: i % 3 ? 1200 : null,
      })),
      { shop: 'Köln', day: '2024-03-31', amount: 0.5 },
    ];
    const expected = SHOPS.map((shop, i) => ({
      shop,
      total: [24_000.5, 24_000][i],
      sales: sales.filter((sale) => sale.shop === shop),
    }));
    expect(exactly(await collectFile(lines, parts))).toBe(exactly(expected));
  });

  it("a bad cell in a CSV file is an error with the file's own line", async () => {
    // Twenty of the forty rows above it take two lines.
    const error = await failureOf(collectFile(lines.with(42, 'Köln;04.03.2024;many'), 11));
    expect(error).toMatchObject({ line: 63, column: 'amount', cell: 'many' });
    expect(error.partitionIndex).toBeGreaterThan(0);
  });
}
