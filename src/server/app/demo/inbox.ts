import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import PostalMime from 'postal-mime';
import type { Page, PageQuery } from '../../../contract/schemas/common.js';
import type { DemoMail } from '../../../contract/schemas/demo.js';
import type { ClinicTime } from '../../platform/time/clinic-time.js';

/** The mail that was written to the folder, newest first. */
export async function readInbox(
  folder: string,
  time: ClinicTime,
  { limit, cursor }: PageQuery,
): Promise<Page<DemoMail>> {
  const files = await readdir(folder).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw error;
  });
  const names = files
    .filter((name) => name.endsWith('.eml') && (cursor === undefined || name <= cursor))
    .sort()
    .reverse();

  const items: DemoMail[] = [];
  for (const name of names.slice(0, limit)) {
    const mail = await PostalMime.parse(await readFile(join(folder, name)));
    items.push({
      id: name,
      to: mail.to?.[0]?.address ?? '',
      subject: mail.subject ?? '',
      text: mail.text ?? '',
      at: time.format(Date.parse(mail.date ?? '') || 0),
    });
  }
  return { items, next: names[limit] ?? null };
}
