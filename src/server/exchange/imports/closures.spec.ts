import { at, describeClinic } from '../../testing/test-clinic.js';

function calendarOf(...events: string[]) {
  const lines = events.flatMap((event) => ['BEGIN:VEVENT', ...event.split('|'), 'END:VEVENT']);
  return ['BEGIN:VCALENDAR', 'VERSION:2.0', ...lines, 'END:VCALENDAR'].join('\r\n');
}

describeClinic('Importing a calendar', (clinic) => {
  const blocks = async () =>
    (await clinic.manager.list('/blocks?from=2027-03-01&to=2028-03-01')).map(
      ({ title, start, end }) => `${title} ${start.slice(5, 16)} ${end.slice(5, 16)}`,
    );

  it('reads whole days in the clinic’s zone, once', async () => {
    const file = calendarOf(
      'SUMMARY:Two|DTSTART;VALUE=DATE:20270327|DTEND;VALUE=DATE:20270329|TRANSP:TRANSPARENT',
      'SUMMARY:Open|DTSTART;VALUE=DATE:20270401',
      'SUMMARY:Equal|DTSTART;VALUE=DATE:20270402|DTEND;VALUE=DATE:20270402',
      'SUMMARY:Off|DTSTART;VALUE=DATE:20270403|STATUS:CANCELLED',
    );
    expect((await clinic.upload('closures', file)).body.problems).toEqual([
      { row: 18, message: 'It is cancelled.' },
    ]);
    expect((await clinic.upload('closures', file)).body.created).toBe(0);
    expect(await blocks()).toEqual([
      'Two 03-27T00:00 03-29T00:00',
      'Open 04-01T00:00 04-02T00:00',
      'Equal 04-02T00:00 04-03T00:00',
    ]);
    await clinic.manager.undo();
    expect(await blocks()).toEqual([]);
  });

  it('closes every site on a day on which one is closed already', async () => {
    const { id: siteId } = await clinic.manager.post('/sites', {
      name: 'Riverside',
      address: 'Quay',
    });
    await clinic.manager.post('/blocks', {
      siteId,
      title: 'Holiday',
      start: '2027-04-01',
      end: '2027-04-02',
    });
    const file = calendarOf('SUMMARY:Holiday|DTSTART;VALUE=DATE:20270401');
    expect((await clinic.upload('closures', file)).body.created).toBe(1);
  });

  it('follows recurrence, exceptions and Windows zone names', async () => {
    const zone = ';TZID=Eastern Standard Time:2027';
    const { body } = await clinic.upload(
      'closures',
      calendarOf(
        `UID:a|SUMMARY:Rounds|DTSTART${zone}0309T090000|DTEND${zone}0309T100000|RRULE:FREQ=WEEKLY;COUNT=5|EXDATE${zone}0323T090000`,
        `UID:a|SUMMARY:Moved|RECURRENCE-ID${zone}0330T090000|DTSTART${zone}0331T090000|DTEND${zone}0331T100000`,
        `UID:a|RECURRENCE-ID${zone}0406T090000|DTSTART${zone}0406T090000|DTEND${zone}0406T100000|STATUS:CANCELLED`,
        'SUMMARY:Floating|DTSTART:20270501T090000|DURATION:PT2H',
        'SUMMARY:Lost|DTSTART;TZID=Atlantis:20270502T090000|DTEND;TZID=Atlantis:20270502T100000',
      ),
    );
    expect(await blocks()).toEqual([
      'Rounds 03-09T15:00 03-09T16:00',
      'Rounds 03-16T14:00 03-16T15:00',
      'Moved 03-31T15:00 03-31T16:00',
      'Floating 05-01T09:00 05-01T11:00',
    ]);
    expect(body.problems.map(({ message }) => message)).toEqual([
      'Its time zone “Atlantis” is not known.',
    ]);
  });

  it('counts days and not hours over a clock change on the server', async () => {
    const zone = process.env['TZ'];
    process.env['TZ'] = 'Europe/Berlin';
    try {
      await clinic.upload(
        'closures',
        calendarOf(
          'SUMMARY:A|DTSTART;VALUE=DATE:20270327|DTEND;VALUE=DATE:20270329|RRULE:FREQ=WEEKLY;COUNT=2',
          'SUMMARY:B|DTSTART;VALUE=DATE:20271025|DURATION:P14D',
        ),
      );
    } finally {
      process.env['TZ'] = zone;
    }
    expect(await blocks()).toEqual([
      'A 03-27T00:00 03-29T00:00',
      'A 04-03T00:00 04-05T00:00',
      'B 10-25T00:00 11-08T00:00',
    ]);
  });

  it('drops no event in silence', async () => {
    const day = (number) => `;VALUE=DATE:2027040${number}`;
    const { body } = await clinic.upload(
      'closures',
      calendarOf(
        `UID:a|DTSTART${day(1)}`,
        `UID:a|DTSTART${day(2)}`,
        `UID:b|RECURRENCE-ID${day(3)}|DTSTART${day(3)}`,
        `UID:b|RECURRENCE-ID${day(4)}|DTSTART${day(4)}`,
        `UID:c|DTSTART${day(5)}|RRULE:FREQ=DAILY;COUNT=3`,
        `UID:c|RECURRENCE-ID;RANGE=THISANDFUTURE${day(6)}|DTSTART${day(6)}|STATUS:CANCELLED`,
        'DTSTART;TZID=Customized Time Zone:20270601T100000|DURATION:PT1H',
      ),
    );
    expect([body.created, ...body.problems.map(({ message }) => message)]).toEqual([
      4,
      jasmine.stringContaining('this and future'),
      jasmine.stringContaining('Customized'),
    ]);
  });

  it('repeats for two years, and refuses what has no end within them', async () => {
    const every = (period) =>
      clinic.upload(
        'closures?dryRun=true',
        calendarOf(`DTSTART:20270308T080000Z|DURATION:PT1M|RRULE:FREQ=${period}`),
      );
    expect((await every('MONTHLY')).body.created).toBe(24);
    for (const period of ['HOURLY', 'SECONDLY'])
      expect((await every(period)).body.detail).toContain(
        'The event on line 3 repeats without end',
      );
  });

  it('shows the appointments affected, leaves them booked, and leaves out what is unticked', async () => {
    const [doctor, patient] = [await clinic.addDoctor(), await clinic.addPatient()];
    const visit = await clinic.book(doctor, patient, at('09:00', '10:00'));
    const file = calendarOf(
      'SUMMARY:Leave|DTSTART;VALUE=DATE:20270308',
      'SUMMARY:Halloween|DTSTART;VALUE=DATE:20271031',
    );
    const { events } = (await clinic.upload(`closures/preview?resourceId=${doctor.id}`, file)).body;
    expect(events.map(({ affected }) => affected.map(({ id }) => id))).toEqual([[visit.id], []]);

    await clinic.upload(`closures?resourceId=${doctor.id}&skipRows=${events[1].row}`, file);
    expect(await blocks()).toEqual(['Leave 03-08T00:00 03-09T00:00']);
    expect((await doctor.list('/rebookings')).map(({ id }) => id)).toEqual([visit.id]);
  });

  it('refuses a table, and a file that was cut off', async () => {
    expect((await clinic.upload('closures', 'Name\nAnn')).body.detail).toContain('not a calendar');
    const cut = calendarOf('DTSTART;VALUE=DATE:20270308', 'DTSTART;VALUE=DATE:20270309').slice(
      0,
      -30,
    );
    expect((await clinic.upload('closures', cut)).body.detail).toContain('line 6 has no end');
    expect(await blocks()).toEqual([]);
  });
});
