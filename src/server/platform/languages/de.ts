// Model-made, and not reviewed by a native speaker.
import type { Translation } from './texts.js';

const CHOOSE_AGAIN = 'Sie können gern einen anderen Termin wählen.';
const WILL_WRITE = 'Wir schreiben Ihnen, sobald eine Antwort vorliegt.';
const CONTACT_US = 'Bitte wenden Sie sich an die Praxis.';

export const de: Translation = {
  headlines: ({ until }) => ({
    waiting: ['Ihre Anfrage ist eingegangen', WILL_WRITE],
    unconfirmed: [
      'Ihr Termin ist noch nicht bestätigt',
      `Unsere Bestätigung war ein Versehen. ${WILL_WRITE}`,
    ],
    confirmed: [
      'Ihr Termin ist bestätigt',
      'Wenn Sie nicht kommen können, sagen Sie bitte rechtzeitig ab.',
    ],
    moved: [
      'Ihr Termin hat sich geändert',
      'Wenn das nicht passt, wählen Sie eine andere Zeit oder sagen Sie ab.',
    ],
    declined: ['Ihre Anfrage wurde abgelehnt', CHOOSE_AGAIN],
    cancelled: ['Ihr Termin ist abgesagt', CHOOSE_AGAIN],
    expired: [
      'Ihre Anfrage ist abgelaufen',
      `Leider konnten wir nicht rechtzeitig antworten. ${CHOOSE_AGAIN}`,
    ],
    reminder: [
      'Erinnerung an Ihren Termin',
      'Bitte bestätigen Sie, dass Sie kommen, oder sagen Sie ab.',
    ],
    recall: [
      'Es ist Zeit für Ihren nächsten Termin',
      'Bitte wählen Sie eine Zeit, oder rufen Sie uns an.',
    ],
    offer: [
      'Ein Termin ist für Sie frei geworden',
      `Wir halten ihn bis ${until} frei. Er gilt erst, wenn Sie ihn annehmen.`,
    ],
  }),
  series: {
    headlines: (count) => ({
      confirmed: [
        `Ihre ${count} Termine sind bestätigt`,
        'Wenn Sie zu einem nicht kommen können, sagen Sie ihn bitte rechtzeitig ab.',
      ],
      moved: [
        `${count} Ihrer Termine haben sich geändert`,
        'Wenn einer nicht passt, wählen Sie eine andere Zeit oder sagen Sie ihn ab.',
      ],
      cancelled: [`${count} Ihrer Termine sind abgesagt`, CHOOSE_AGAIN],
    }),
    more: (count) => `Und ${count} mehr.`,
  },
  cancelledBy: {
    patient: 'Das geschieht auf Ihren Wunsch.',
    clinic: 'Es tut uns leid, dass wir absagen mussten.',
  },
  proposal: {
    intro: 'Stattdessen können wir Ihnen diese Zeit anbieten',
    notHeld: 'Sie ist nicht reserviert. Bitte antworten Sie deshalb bald.',
  },
  facts: {
    patient: 'Für',
    with: 'Bei',
    when: 'Wann',
    where: 'Wo',
    how: 'Wie',
    directions: 'Anfahrt',
    phone: 'Telefon',
    message: 'Nachricht',
    former: 'Statt',
    due: 'Fällig',
    atHome: 'Hausbesuch',
    clinicTime: 'Ortszeit der Praxis',
    notConfirmed: 'Status: noch nicht bestätigt',
  },
  links: {
    change: 'Verschieben oder absagen',
    confirmOrChange: 'Bestätigen, verschieben oder absagen',
    chooseAgain: 'Anderen Termin wählen',
    book: 'Zeit wählen',
    answer: 'Annehmen oder ablehnen',
    join: 'Am Videogespräch teilnehmen',
  },
  modes: { phone: 'Telefontermin', video: 'Videogespräch' },
  remote: {
    willCall: (phone) => `Wir rufen Sie unter ${phone} an. Sie müssen nicht in die Praxis kommen.`,
    noNumber: 'Wir rufen Sie an, haben aber noch keine Nummer von Ihnen.',
    joinByLink:
      'Öffnen Sie den Link zur Zeit Ihres Termins. Sie müssen nicht in die Praxis kommen.',
    linkToCome:
      'Wir schicken Ihnen einen Link für das Gespräch. Sie müssen nicht in die Praxis kommen.',
    linkOnAccepting:
      'Den Link für das Gespräch erhalten Sie, sobald Sie annehmen. Sie müssen nicht in die Praxis kommen.',
  },
  eventTitle: ({ patient, doctor }) => `Termin bei ${doctor} (${patient})`,
  code: ({ clinic, code, minutes }) => ({
    subject: `Ihr Anmeldecode für ${clinic}`,
    paragraphs: [
      `Ihr Code lautet ${code}`,
      `Er gilt einmal und ${minutes} Minuten lang. Wenn Sie ihn nicht angefordert haben, ignorieren Sie diese E-Mail.`,
    ],
  }),
  newAccount: ({ clinic, patient, account }) => ({
    subject: `Online-Zugang zu Ihren Terminen bei ${clinic}`,
    paragraphs: [
      `${clinic} hat die Daten von ${patient} mit dem Online-Konto ${account} verknüpft. Dieses Konto kann die Termine jetzt sehen, buchen und absagen und erhält die E-Mails dazu.`,
      'Falls Sie das nicht veranlasst haben, müssen wir es wissen.',
    ],
  }),
  contactUs: (phone) => (phone ? `Bitte rufen Sie ${phone} an.` : CONTACT_US),
  problems: {
    'sign-in-required': 'Bitte melden Sie sich dafür an.',
    'wrong-credentials':
      'Der Code ist falsch oder abgelaufen. Prüfen Sie ihn, oder fordern Sie einen neuen an.',
    'not-found': 'Das wurde nicht gefunden. Vielleicht wurde es entfernt.',
    'slot-taken': 'Diese Zeit ist schon vergeben. Bitte wählen Sie eine andere.',
    'patient-busy': 'Diese Person hat zu der Zeit schon einen anderen Termin.',
    'illegal-status': 'Das ist bei diesem Termin nicht mehr möglich.',
    'stale-version':
      'Das wurde inzwischen geändert. Bitte prüfen Sie es und versuchen Sie es erneut.',
    'already-exists': 'Das ist für diese Person schon eingetragen.',
    'in-the-past': 'Diese Zeit ist schon vorbei.',
    'too-soon': 'Diese Zeit ist für eine Online-Buchung zu kurzfristig.',
    'too-far-ahead': 'So weit im Voraus können Sie noch nicht buchen.',
    'past-cutoff': 'So kurz vorher lässt sich der Termin online nicht mehr ändern oder absagen.',
    'too-many-open':
      'Sie haben so viele offene Anfragen, wie die Praxis erlaubt. Warten Sie auf eine Antwort, oder ziehen Sie eine zurück.',
    'too-many-upcoming':
      'Sie haben schon so viele anstehende Termine, wie sich online buchen lassen.',
    'too-many-people': 'Ihr Konto hat schon so viele Personen, wie sich online hinzufügen lassen.',
    'changed-since': 'Der Termin oder seine Zeit wurde inzwischen geändert.',
    'out-of-order': `Diese Zeit passt nicht zur Reihenfolge Ihrer Termine. ${CONTACT_US}`,
    'offer-closed': 'Dieses Angebot gilt nicht mehr.',
    'invalid-input': 'Bitte prüfen Sie Ihre Angaben.',
    'link-expired': 'Dieser Link ist abgelaufen oder unvollständig.',
    'too-many-requests': 'Zu viele Versuche. Bitte warten Sie ein paar Minuten.',
    unavailable:
      'Der Server der Praxis ist gerade nicht verfügbar. Bitte versuchen Sie es gleich noch einmal.',
    'server-error': 'Auf dem Server ist etwas schiefgegangen. Bitte versuchen Sie es erneut.',
    other: 'Das ist online nicht möglich.',
  },
  fields: {
    email: 'Geben Sie eine E-Mail-Adresse ein, etwa name@example.com.',
    code: 'Geben Sie die 6 Ziffern aus der E-Mail ein.',
    name: 'Geben Sie den vollständigen Namen in einer Zeile ein.',
    phone: 'Geben Sie eine Handynummer mit Ländervorwahl ein, etwa +49.',
    reason: 'Nennen Sie kurz den Grund des Besuchs.',
    from: 'Wählen Sie einen gültigen ersten Tag.',
    to: 'Wählen Sie einen letzten Tag nach dem ersten, innerhalb eines Jahres.',
    timeTo: 'Die späteste Uhrzeit muss nach der frühesten liegen.',
  },
  history: (visit) => ({
    request: `Termin anfragen: ${visit}`,
    cancel: `Termin absagen: ${visit}`,
    reschedule: `Termin verschieben: ${visit}`,
    attend: `Kommen bestätigen: ${visit}`,
    'accept-offer': `Angebot annehmen: ${visit}`,
    'accept-proposal': `Vorgeschlagene Zeit annehmen: ${visit}`,
    'decline-proposal': `Vorschlag ablehnen, statt: ${visit}`,
    'follow-up': `Folgetermin buchen: ${visit}`,
    'join-waitlist': 'Auf die Warteliste setzen',
    'leave-waitlist': 'Warteliste verlassen',
  }),
};
