import { addPatients, addType, addWorking } from '../../testing/practice.js';
import { describeClinic } from '../../testing/test-clinic.js';

describeClinic('A video visit', (clinic) => {
  it('has a room of its own at the clinic’s address, which lasts through a move and goes with erasure', async () => {
    const doctor = await addWorking(clinic);
    const [anna, ben] = await addPatients(clinic, 2);
    const type = { visitTypeId: (await addType(clinic, { mode: 'video' })).id };
    const early = await anna.request(doctor.slots[0], type);
    expect([early.mode, early.videoUrl]).toEqual(['video', null]);

    await clinic.configure({ videoUrl: 'https://meet.example/{room}' });
    const { videoUrl } = await doctor.get(`/appointments/${early.id}`);
    expect(videoUrl).toMatch(/^https:\/\/meet\.example\/[0-9a-f]{32}$/);
    expect((await ben.request(doctor.slots[1], type)).videoUrl).not.toBe(videoUrl);
    expect((await ben.request(doctor.slots[2])).videoUrl).toBeNull();
    expect(
      (await anna.post(`/appointments/${early.id}/reschedule`, { slotId: doctor.slots[3].id }))
        .videoUrl,
    ).toBe(videoUrl);

    expect((await anna.post(`/appointments/${early.id}/cancel`)).videoUrl).toBeNull();
    await clinic.manager.post(`/patients/${anna.id}/erase`);
    expect(await clinic.tablesWith(new RegExp(videoUrl.slice(-32)))).toEqual([]);
  });

  it('takes only an https address with a place for the room', async () => {
    for (const videoUrl of [
      'https://meet.example/one',
      'http://meet.example/{room}',
      'javascript:alert(1)//{room}',
    ])
      expect(await clinic.manager.outcome('PATCH', '/clinic', { videoUrl }))
        .withContext(videoUrl)
        .toBe('422 invalid-input');
  });
});
