import { wallRange } from './daypilot-data';
import { boxHtml } from './markup';

describe('A calendar box', () => {
  it('keeps markup in a name as text, in its content and its attributes', () => {
    const text = `"><img src=x> <b>O'Neil & "Sons"</b>`;
    const box = {
      id: text,
      title: text,
      detail: text,
      label: text,
      handleLabel: text,
      notes: [text],
    };
    const html = boxHtml({ ...box, item: null, tone: 'free', start: '', end: '' });
    const { body } = new DOMParser().parseFromString(html, 'text/html');

    expect([...body.querySelectorAll('*')].map((node) => node.localName)).toEqual([
      'button',
      'span',
      'span',
      'span',
      'button',
    ]);
    expect(body.querySelector('.box-title')?.textContent).toBe(text);
    expect([...body.children].map((node) => node.ariaLabel)).toEqual([text, text]);
  });

  it('keeps its length in the hour that a clock change repeats', () => {
    expect(
      wallRange({ start: '2027-10-31T02:00:00+02:00', end: '2027-10-31T02:00:00+01:00' }),
    ).toEqual({
      start: '2027-10-31T02:00:00',
      end: '2027-10-31T03:00:00',
    });
  });
});
