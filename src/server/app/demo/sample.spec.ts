import { addDays, dateOf, DAY } from '../../../contract/wall-clock.js';
import { describeClinic } from '../../testing/test-clinic.js';
import { keepSampleFresh } from './sample.js';

describeClinic(
  'The sample clinic',
  (clinic) => {
    it('has free, waiting and confirmed times ahead whenever it is opened', async () => {
      for (const daysLater of [0, 0, 13, 200]) {
        clinic.now += daysLater * DAY;
        await keepSampleFresh(clinic.context);
        clinic.manager = await clinic.signIn('manager');
        const today = dateOf((await clinic.visitor.get('/clinic')).now);
        const doctor = await clinic.signIn('doctor');
        const { resourceId } = (await doctor.get('/session')).account;
        const slots = await clinic.slotsOf(
          { id: resourceId },
          addDays(today, 1),
          addDays(today, 21),
        );
        expect(new Set(slots.map((slot) => slot.status).filter((status) => status !== 'blocked')))
          .withContext(today)
          .toEqual(new Set(['free', 'waiting', 'confirmed']));
      }
      expect(await clinic.visitor.list('/resources')).toHaveSize(10);
      expect(await clinic.visitor.list('/sites')).toHaveSize(2);
      expect(await clinic.visitor.list('/departments')).toHaveSize(3);
      expect(await clinic.sendMail()).toEqual([]);
    });
  },
  [],
);
