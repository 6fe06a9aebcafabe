import { ApiProblem } from '../data/http/api-problem';
import { Editor } from './editor';

describe('Editor', () => {
  it('after a stale save follows untouched fields, keeps typed ones, and shows what they would replace', async () => {
    const theirs = { version: 2, name: 'Anna Married', phone: '222', note: 'Allergic' };
    const form = new Editor(
      { version: 1, name: 'Anna', phone: '111', note: '' },
      ({ name, phone, note }) => ({ name, phone, note }),
      async () => theirs,
    );
    form.fields.note.set('Mine');
    form.fields.phone.set('222');

    await form.run(() => Promise.reject(new ApiProblem('stale-version', 'Someone changed this.')));
    expect<unknown>([form.values(), form.record().version]).toEqual([
      { name: 'Anna Married', phone: '222', note: 'Mine' },
      2,
    ]);
    expect([form.errorFor('name'), form.errorFor('phone')]).toEqual([undefined, undefined]);
    expect(form.errorFor('note')).toContain('“Allergic”');
  });
});
