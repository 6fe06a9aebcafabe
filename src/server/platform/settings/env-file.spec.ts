import { parseEnvFile } from './env-file.js';

describe('A .env file', () => {
  const texts = {
    'a line of spaces': 'PORT=80\n  \nHOST=::\n',
    'an indented comment': 'PORT=80\n\t# Every address\nHOST=::\n',
    'Windows’ line ends and byte order mark': '\uFEFFPORT=80\r\nHOST=::\r\n',
    'carriage returns alone': 'PORT=80\rHOST=::\r',
  };
  for (const [quirk, text] of Object.entries(texts)) {
    it(`loses no setting to ${quirk}`, () => {
      expect({ ...parseEnvFile(text) }).toEqual({ PORT: '80', HOST: '::' });
    });
  }

  it('keeps the indentation inside a quoted value', () => {
    expect({ ...parseEnvFile('  NOTE="one\n  two"\n') }).toEqual({ NOTE: 'one\n  two' });
  });
});
