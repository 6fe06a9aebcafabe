import type { Texts } from './texts.js';

const CHOOSE_AGAIN = 'You are welcome to choose another time.';

export const en: Texts = {
  headlines: ({ doctor, until }) => ({
    waiting: [
      `Your request is with the ${doctor}`,
      `We will write when the ${doctor} has answered.`,
    ],
    unconfirmed: [
      'Your appointment is not confirmed yet',
      `Our earlier confirmation was a mistake. We will write when the ${doctor} has answered.`,
    ],
    confirmed: ['Your appointment is confirmed', 'If you cannot come, please cancel in good time.'],
    moved: [
      'Your appointment has changed',
      'If this does not suit you, choose another time or cancel.',
    ],
    declined: ['Your request was declined', CHOOSE_AGAIN],
    cancelled: ['Your appointment is cancelled', CHOOSE_AGAIN],
    expired: [
      'Your request has expired',
      `We are sorry that we could not answer it in time. ${CHOOSE_AGAIN}`,
    ],
    reminder: [
      'A reminder of your appointment',
      'Please tell us that you are coming, or cancel if you cannot.',
    ],
    recall: ['It is time to book your next visit', 'Please choose a time, or call us.'],
    offer: [
      'A time has come free for you',
      `We are holding it until ${until}. It is yours only if you accept it.`,
    ],
  }),
  series: {
    headlines: (count) => ({
      confirmed: [
        `Your ${count} appointments are confirmed`,
        'If you cannot come to one, please cancel it in good time.',
      ],
      moved: [
        `${count} of your appointments have changed`,
        'If one does not suit you, choose another time or cancel it.',
      ],
      cancelled: [`${count} of your appointments are cancelled`, CHOOSE_AGAIN],
    }),
    more: (count) => `And ${count} more.`,
  },
  cancelledBy: {
    patient: 'This is at your request.',
    clinic: 'We are sorry that we had to cancel.',
  },
  proposal: {
    intro: 'We can offer this time instead',
    notHeld: 'It is not held for you, so please answer soon.',
  },
  facts: {
    patient: 'Patient',
    with: 'With',
    when: 'When',
    where: 'Where',
    how: 'How',
    directions: 'Directions',
    phone: 'Phone',
    message: 'Message',
    former: 'In place of',
    due: 'Due',
    atHome: 'Home visit',
    clinicTime: 'clinic time',
    notConfirmed: 'Status: not confirmed yet',
  },
  links: {
    change: 'Change or cancel',
    confirmOrChange: 'Confirm, change or cancel',
    chooseAgain: 'Choose another time',
    book: 'Choose a time',
    answer: 'Accept or decline',
    join: 'Join the video call',
  },
  modes: { phone: 'Phone call', video: 'Video call' },
  remote: {
    willCall: (phone) => `We will call you on ${phone}. You do not need to come in.`,
    noNumber: 'We will call you, but we have no number for you yet.',
    joinByLink: 'Open the link at the time of your appointment. You do not need to come in.',
    linkToCome: 'We will send you a link for the call. You do not need to come in.',
    linkOnAccepting: 'You get the link for the call once you accept. You do not need to come in.',
  },
  eventTitle: ({ patient, doctor }) => `Appointment with ${doctor} (${patient})`,
  code: ({ clinic, code, minutes }) => ({
    subject: `Your sign-in code for ${clinic}`,
    paragraphs: [
      `Your code is ${code}`,
      `It works once, within ${minutes} minutes. If you did not ask for it, ignore this email.`,
    ],
  }),
  newAccount: ({ clinic, patient, account }) => ({
    subject: `Online access to your appointments at ${clinic}`,
    paragraphs: [
      `${clinic} has linked the record of ${patient} to the online account ${account}. That account can now see, book and cancel their appointments, and gets their mail.`,
      'If you did not ask for this, we need to know.',
    ],
  }),
  contactUs: (phone) => (phone ? `Please call ${phone}.` : 'Please contact the clinic.'),
};
